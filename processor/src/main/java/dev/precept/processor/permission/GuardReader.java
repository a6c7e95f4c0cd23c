package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.generate.Forwarding;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.permission.GuardSpec.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Reads a {@code @Guarded} type into a {@link GuardSpec}. */
final class GuardReader {
  private final TypeElement type;
  private final AnnotationMirror guarded;
  private final Model model;
  private final Types types;
  private final RequirementResolver resolver;
  private final Methods methods;
  private final List<Finding> findings = new ArrayList<>();

  private GuardReader(
      TypeElement type, AnnotationMirror guarded, Model model, RequirementResolver resolver) {
    this.type = type;
    this.guarded = guarded;
    this.model = model;
    this.types = model.types();
    this.resolver = resolver;
    this.methods = resolver.methods();
  }

  static GuardSpec read(
      TypeElement type, AnnotationMirror guarded, Model model, RequirementResolver resolver) {
    return new GuardReader(type, guarded, model, resolver).read();
  }

  /** The error to report if no guard can be generated for the type. */
  static Optional<Finding> refusal(TypeElement type, AnnotationMirror guarded, Model model) {
    Finding.Draft draft =
        Code.PERMISSION_DEFINITION.error(
            Location.of(type, guarded), Describe.type(type) + " cannot be guarded");
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      return Optional.of(
          draft
              .because("it is an annotation")
              .fix("put @Guarded on each class or interface that needs a guard"));
    }
    if (Nesting.isLocal(type) || !Visibility.isReachable(type, model.packageName(type), model)) {
      return Optional.of(
          draft
              .because("its guard is a class of its own, which cannot see a private or local type")
              .fix("declare it at the top level, or as a member that is not private"));
    }
    return Optional.empty();
  }

  private GuardSpec read() {
    List<Operation> operations = new ArrayList<>();
    boolean complete = true;
    Forwarding forwarding = new Forwarding(type, methods, model);
    for (Forwarding.Member member : forwarding.members()) {
      ExecutableElement method = member.method();
      if (Methods.isObjectMethod(method)) {
        continue;
      }
      Optional<TypeMirror> hidden = forwarding.hiddenTypeIn(method);
      if (hidden.isEmpty()) {
        operations.add(new Operation(method, member.thrown(), requirementOf(method)));
      } else {
        findings.add(unnameable(method, hidden.get()));
        complete = false;
      }
    }
    boolean implementable =
        complete
            && type.getKind() == ElementKind.INTERFACE
            && !type.getModifiers().contains(Modifier.SEALED);
    Optional<Finding> clash = implementable ? clashWithWrap(operations) : Optional.empty();
    return new GuardSpec(type, operations, implementable && clash.isEmpty(), clash, findings);
  }

  private Finding unnameable(ExecutableElement method, TypeMirror hidden) {
    return Code.PERMISSION_DEFINITION
        .error(locationOf(method), Describe.method(method) + " cannot be guarded")
        .because("the guard cannot see " + Describe.type(hidden) + " in its signature")
        .fix("make that type visible to the package, or make the method private");
  }

  private Optional<MethodRequirement> requirementOf(ExecutableElement method) {
    if (!resolver.isDecided(method, type)) {
      findings.add(missing(method));
      return Optional.empty();
    }
    MethodRequirement required = resolver.ofCall(method, type);
    List<ExecutableElement> family = methods.family(method, type);
    boolean open =
        required.isNone() && family.stream().noneMatch(PermissionAnnotations::isUnrestricted);
    List<? extends TypeMirror> parameters = methods.signature(method, type).getParameterTypes();
    boolean checkable =
        required.byParameter().keySet().stream()
            .allMatch(index -> ResourceTypes.isResource(parameters.get(index), type, model));
    return open || !checkable ? Optional.empty() : Optional.of(required);
  }

  private Finding missing(ExecutableElement method) {
    Finding.Draft draft =
        Code.PERMISSION_MISSING
            .error(locationOf(method), Describe.method(method) + " does not say who may call it")
            .because(
                Describe.type(type)
                    + " is @Guarded, so each method needs a permission or @Unrestricted");
    return draft.fix(
        Methods.owner(method).equals(type)
            ? "add @RequiresPermission(...), or @Unrestricted if anyone may call it"
            : "put @RequiresPermission(...) on "
                + Describe.type(type)
                + ", or override the method with it or with @Unrestricted");
  }

  private Optional<Finding> clashWithWrap(List<Operation> operations) {
    for (Operation operation : operations) {
      ExecutableElement method = operation.method();
      if (method.getSimpleName().contentEquals("wrap")
          && method.getParameters().size() == 1
          && types.isSameType(
              types.erasure(methods.signature(method, type).getParameterTypes().get(0)),
              types.erasure(type.asType()))) {
        return Optional.of(
            Code.NAME_CLASH
                .warning(locationOf(method), "the guard has no static wrap method")
                .because("it would clash with " + Describe.method(method))
                .fix("rename that method if you need wrap"));
      }
    }
    return Optional.empty();
  }

  private Location locationOf(ExecutableElement method) {
    return Methods.owner(method).equals(type) ? Location.of(method) : Location.of(type, guarded);
  }
}
