package dev.precept.processor.permission.calls;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Edit;
import dev.precept.processor.diagnostic.Remedy;
import dev.precept.processor.diagnostic.Site;
import dev.precept.processor.diagnostic.Snippet;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.permission.Advice;
import dev.precept.processor.permission.Demand;
import dev.precept.processor.permission.Demands;
import dev.precept.processor.permission.Marks;
import dev.precept.processor.permission.Requirement;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.scan.TreeSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;

/** Passes what a call lacks on to the callers of its method, where the method may ask for it. */
record AnnotationRemedy(Call call, ClassFlow flow, Demands demands, Spellings spellings) {
  Optional<Remedy> of(List<Shortfall> shortfalls) {
    TreePath path = Paths.enclosingMethodOrClass(call.site());
    return flow.trees().getElement(path) instanceof ExecutableElement method
            && !flow.changesSubjectAbove(call.site())
        ? on(method, path, shortfalls)
        : Optional.empty();
  }

  private Optional<Remedy> on(ExecutableElement method, TreePath path, List<Shortfall> shortfalls) {
    Requirement missing =
        shortfalls.stream().map(Shortfall::missing).reduce(Requirement.NONE, Requirement::and);
    Set<Integer> resources = new TreeSet<>();
    for (Shortfall shortfall : shortfalls) {
      shortfall.parameter().ifPresent(index -> resources.add(ownParameter(method, index)));
    }
    Set<Integer> marked = Marks.resourceParameters(method);
    // One annotation is either general or for all the @On parameters, old requirements included.
    boolean fits =
        resources.isEmpty()
            ? marked.isEmpty()
            : !resources.contains(-1)
                && shortfalls.stream().allMatch(each -> each.parameter().isPresent())
                && demands.declared(method).general().isNone();
    if (!fits || !demands.mayAsk(method, Demand.of(missing, resources))) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>(require(missing, method, path));
    resources.removeAll(marked);
    for (int index : resources) {
      Tree parameter = ((MethodTree) path.getLeaf()).getParameters().get(index);
      edits.add(
          new Edit.Annotate(
              new TreeSite(new TreePath(path, parameter)),
              Snippet.of("@").then(Snippet.topLevelType(Marks.ON))));
    }
    return Optional.of(new Remedy("Add @RequiresPermission to " + Describe.method(method), edits));
  }

  /** Which of the method's parameters the call passes on as an argument, or -1. */
  private int ownParameter(ExecutableElement method, int argument) {
    return flow.argument(call, argument)
        .filter(variable -> variable.scope() == null)
        .map(variable -> method.getParameters().indexOf(variable.element()))
        .orElse(-1);
  }

  private List<Edit> require(Requirement missing, ExecutableElement method, TreePath path) {
    Optional<AnnotationMirror> present = Annotations.find(method, Marks.REQUIRES);
    if (present.isEmpty()) {
      return List.of(
          new Edit.Annotate(new TreeSite(path), Advice.annotation(missing, spellings::of)));
    }
    Site site = Site.of(method, present.get());
    return Advice.members(missing, Annotations.strings(present.get(), "anyOf").isEmpty())
        .entrySet()
        .stream()
        .<Edit>map(
            member ->
                new Edit.Extend(
                    site, member.getKey(), member.getValue().stream().map(spellings::of).toList()))
        .toList();
  }
}
