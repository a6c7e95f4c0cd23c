package dev.precept.processor.permission.calls;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Lombok;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.PermissionSnippets;
import dev.precept.processor.permission.Requirement;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.scan.TreeLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * The permissions that a call requires and the caller has not checked, and the error that reports
 * them.
 *
 * @param parameter the {@code @On} parameter for which they are missing, or empty if they are
 *     missing in general
 */
record MissingPermission(
    Call call, Requirement missing, OptionalInt parameter, PrivateMethodInference inference) {

  /** What is missing in general, and then for each resource. */
  static List<MissingPermission> of(Call call, PrivateMethodInference inference) {
    return inference.at(call.site()).map(held -> against(held, call, inference)).orElse(List.of());
  }

  private static List<MissingPermission> against(
      HeldPermissions held, Call call, PrivateMethodInference inference) {
    List<MissingPermission> missingPermissions = new ArrayList<>();
    ClauseIndex clauses = inference.flow().clauses();
    Requirement general = clauses.missingInGeneral(call.required().general(), held);
    if (!general.isNone()) {
      missingPermissions.add(new MissingPermission(call, general, OptionalInt.empty(), inference));
    }
    for (Map.Entry<Integer, Requirement> needed : call.required().byParameter().entrySet()) {
      Optional<StableVariable> resource = inference.flow().argument(call, needed.getKey());
      Requirement missing =
          resource
              .map(each -> clauses.missingOn(each, needed.getValue(), held))
              .orElse(needed.getValue());
      if (!missing.isNone()) {
        missingPermissions.add(
            new MissingPermission(call, missing, OptionalInt.of(needed.getKey()), inference));
      }
    }
    return missingPermissions;
  }

  Finding finding(Supplier<List<SuggestedFix>> fixes) {
    return enclosingMethod(call.site())
        .filter(method -> Methods.isObjectMethod(method) && Lombok.wrote(method))
        .map(method -> inLombokCode(Methods.owner(method)))
        .orElseGet(() -> inUsersCode().offering(fixes));
  }

  /** The same for each such call in the class, so that it is printed once. */
  private static Finding inLombokCode(TypeElement type) {
    return Code.PERMISSION_UNGUARDED
        .error(
            Location.of(type),
            "Lombok's equals, hashCode or toString calls a protected method of "
                + Describe.type(type))
        .because("anyone may call those three, so no permission has been checked in them")
        .fix("write them by hand, or set doNotUseGetters = true and make the class final");
  }

  private Finding inUsersCode() {
    Finding.Draft draft =
        Code.PERMISSION_UNGUARDED.error(
            new TreeLocation(call.site()),
            "%s requires %s%s, which is not checked on every path to this call"
                .formatted(
                    Describe.method(call.method()),
                    missing.describe(),
                    parameter.isEmpty() ? "" : " on " + resourceName().orElse("its argument")));
    resourceHint().ifPresent(draft::because);
    privateMethodHint().ifPresent(draft::because);
    inference
        .flow()
        .switchHint(call.site())
        .ifPresent(
            cause ->
                draft
                    .because(
                        "this code may run as another subject, so only a check within it counts")
                    .because(cause));
    return draft.fix(Text.join(fixOptions(), "or"));
  }

  private List<String> fixOptions() {
    List<String> fixOptions = new ArrayList<>();
    if (Methods.isVirtual(call.method())) {
      fixOptions.add(
          PermissionSnippets.guardOf(call.receiver())
              .map(guard -> "use a " + guard + " in place of the unguarded object")
              .orElse("mark " + Describe.type(call.receiver()) + " @Guarded and call its guard"));
    }
    Optional<String> resource =
        parameter.isEmpty() ? Optional.empty() : resourceName().or(() -> Optional.of("resource"));
    fixOptions.add("check first with " + PermissionSnippets.check(missing, resource));
    enclosingMethod(call.site())
        .filter(inference.flow().resolver()::isEnforceable)
        .filter(method -> !inference.flow().changesSubjectAbove(call.site()))
        .ifPresent(
            method ->
                fixOptions.add(
                    "require it of the callers of %s with %s%s"
                        .formatted(
                            Describe.method(method),
                            PermissionSnippets.annotation(missing),
                            parameter.isEmpty() ? "" : " and @On")));
    if (!Methods.isVirtual(call.method())) {
      fixOptions.add("exempt this code with @Privileged(\"reason\")");
    }
    return fixOptions;
  }

  private Optional<String> resourceName() {
    return call.site().getLeaf() instanceof MemberReferenceTree
        ? Optional.empty()
        : inference
            .flow()
            .argument(call, parameter.getAsInt())
            .map(
                unused ->
                    Paths.unwrapped(call.argument(parameter.getAsInt())).getLeaf().toString());
  }

  private Optional<String> resourceHint() {
    if (parameter.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        resourceName().isPresent()
            ? "a check in general or on another variable does not count, since an ACL may differ"
            : "check and pass the resource as one variable that is never reassigned");
  }

  private Optional<String> privateMethodHint() {
    List<ExecutableElement> privateMethods =
        inference.flow().pointAt(call.site()).enclosing().privateMethods();
    if (privateMethods.isEmpty()) {
      return Optional.empty();
    }
    ExecutableElement privateMethod = privateMethods.get(privateMethods.size() - 1);
    String rule =
        Describe.method(privateMethod)
            + " is private, so only what all its callers have checked counts in it";
    if (!inference.isReached(privateMethod)) {
      return Optional.of(
          inference
              .entryPoints()
              .callerOf(privateMethod)
              .map(caller -> rule + ", but " + caller + " calls it")
              .orElse(rule + ", but it is never called from non-private code"));
    }
    HeldPermissions own = inference.flow().pointAt(call.site()).held();
    return inference
        .callerWithout(
            privateMethod,
            entryPermissions -> against(own.and(entryPermissions), call, inference).isEmpty())
        .map(caller -> enclosingMethod(caller).map(Describe::method).orElse("an initializer"))
        .map(caller -> rule + ", and " + caller + " calls it without this permission");
  }

  private Optional<ExecutableElement> enclosingMethod(TreePath code) {
    TreePath path = Paths.enclosingMethodOrClass(code);
    return inference.flow().trees().getElement(path) instanceof ExecutableElement method
        ? Optional.of(method)
        : Optional.empty();
  }
}
