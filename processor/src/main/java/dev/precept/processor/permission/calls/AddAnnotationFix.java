package dev.precept.processor.permission.calls;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Edit;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Snippet;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.permission.MethodRequirement;
import dev.precept.processor.permission.PermissionAnnotations;
import dev.precept.processor.permission.PermissionSnippets;
import dev.precept.processor.permission.Requirement;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.scan.TreeLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;

/**
 * The quick fix that adds the missing permissions to the enclosing method's
 * {@code @RequiresPermission}, if that causes no new error.
 */
record AddAnnotationFix(
    Call call,
    ClassFlow flow,
    RequirementResolver resolver,
    PermissionExpressions permissionExpressions) {
  Optional<SuggestedFix> of(List<MissingPermission> missingPermissions) {
    TreePath path = Paths.enclosingMethodOrClass(call.site());
    return flow.trees().getElement(path) instanceof ExecutableElement method
            && !flow.changesSubjectAbove(call.site())
        ? on(method, path, missingPermissions)
        : Optional.empty();
  }

  private Optional<SuggestedFix> on(
      ExecutableElement method, TreePath path, List<MissingPermission> missingPermissions) {
    Requirement missing =
        missingPermissions.stream()
            .map(MissingPermission::missing)
            .reduce(Requirement.NONE, Requirement::and);
    Set<Integer> resources = new TreeSet<>();
    for (MissingPermission permission : missingPermissions) {
      permission.parameter().ifPresent(index -> resources.add(ownParameter(method, index)));
    }
    Set<Integer> marked = PermissionAnnotations.resourceParameters(method);
    // One annotation is either general or for all the @On parameters, old requirements included.
    boolean fits =
        resources.isEmpty()
            ? marked.isEmpty()
            : !resources.contains(-1)
                && missingPermissions.stream().allMatch(each -> each.parameter().isPresent())
                && resolver.declared(method).general().isNone();
    if (!fits || !resolver.mayRequire(method, MethodRequirement.of(missing, resources))) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>(require(missing, method, path));
    resources.removeAll(marked);
    for (int index : resources) {
      Tree parameter = ((MethodTree) path.getLeaf()).getParameters().get(index);
      edits.add(
          new Edit.Annotate(
              new TreeLocation(new TreePath(path, parameter)),
              Snippet.of("@").then(Snippet.topLevelType(PermissionAnnotations.ON))));
    }
    return Optional.of(
        new SuggestedFix("Add @RequiresPermission to " + Describe.method(method), edits));
  }

  /** Which of the method's parameters the call passes on as an argument, or -1. */
  private int ownParameter(ExecutableElement method, int argument) {
    return flow.argument(call, argument)
        .filter(variable -> variable.scope() == null)
        .map(variable -> method.getParameters().indexOf(variable.element()))
        .orElse(-1);
  }

  private List<Edit> require(Requirement missing, ExecutableElement method, TreePath path) {
    Optional<AnnotationMirror> present = Annotations.find(method, PermissionAnnotations.REQUIRES);
    if (present.isEmpty()) {
      return List.of(
          new Edit.Annotate(
              new TreeLocation(path),
              PermissionSnippets.annotation(missing, permissionExpressions::of)));
    }
    Location location = Location.of(method, present.get());
    return PermissionSnippets.members(
            missing, Annotations.strings(present.get(), "anyOf").isEmpty())
        .entrySet()
        .stream()
        .<Edit>map(
            member ->
                new Edit.Extend(
                    location,
                    member.getKey(),
                    member.getValue().stream().map(permissionExpressions::of).toList()))
        .toList();
  }
}
