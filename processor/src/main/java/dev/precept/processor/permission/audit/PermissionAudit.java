package dev.precept.processor.permission.audit;

import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.EntryPoints;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.permission.audit.EntryPoint.Status;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Lists the entry points of compiled classes, by the rules that the compiler applies to source. */
public final class PermissionAudit {
  private final CompiledProgram program;
  private final List<LinkedClass> classes;
  private final Function<ClassDef, Optional<TypeElement>> elements;
  private final Predicate<LinkedClass> mayHaveStarter;
  private final RequirementResolver resolver;
  private final EntryPoints triggers;
  private final CallGraph calls;

  /**
   * @param elements gives the declarations of a class
   * @param mayHaveStarter is false for a class whose mappings surely nothing checks
   */
  public PermissionAudit(
      CompiledProgram program,
      List<LinkedClass> classes,
      Function<ClassDef, Optional<TypeElement>> elements,
      Predicate<LinkedClass> mayHaveStarter,
      List<String> ownEntryPoints) {
    this.program = program;
    this.classes = classes;
    this.elements = elements;
    this.mayHaveStarter = mayHaveStarter;
    this.resolver = new RequirementResolver(program.context().model(), ownEntryPoints);
    this.triggers = resolver.triggers();
    this.calls = new CallGraph(program, classes, resolver, elements);
  }

  /** An inherited method is listed for each class that can have objects. */
  public List<EntryPoint> entryPointsOf(LinkedClass linked) {
    TypeElement type = elements.apply(linked.definition()).orElse(null);
    if (type == null) {
      return List.of();
    }
    boolean hasObjects =
        !type.getModifiers().contains(Modifier.ABSTRACT) || triggers.isExported(type);
    Stream<List<ExecutableElement>> notVirtual =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(method -> !Methods.isVirtual(method))
            .map(List::of);
    return Stream.concat(
            hasObjects ? resolver.methods().families(type).stream() : Stream.empty(), notVirtual)
        .flatMap(family -> entryPointsOf(family, type, linked).stream())
        .toList();
  }

  /** Every permission that the classes require or check by name, whether or not it is reached. */
  public Set<String> permissionsInUse() {
    List<Need> needs = new ArrayList<>();
    for (LinkedClass linked : classes) {
      linked.definition().methods().forEach(method -> needs.addAll(calls.checksIn(method)));
      for (TypeElement type :
          elements.apply(linked.definition()).filter(resolver::involves).stream().toList()) {
        Stream.concat(
                type.getEnclosedElements().stream(),
                resolver.methods().families(type).stream().map(family -> family.get(0)))
            .filter(ExecutableElement.class::isInstance)
            .map(ExecutableElement.class::cast)
            .forEach(
                method ->
                    needs.addAll(Need.of(Need.Kind.STATED, resolver.ofCall(method, type), method)));
      }
    }
    return needs.stream()
        .flatMap(need -> need.clauses().stream())
        .flatMap(List::stream)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<EntryPoint> entryPointsOf(
      List<ExecutableElement> family, TypeElement type, LinkedClass linked) {
    Optional<String> trigger = triggers.triggerOf(family, type);
    if (trigger.isEmpty() && resolver.entryPoints().callerOf(family, type).isEmpty()) {
      return List.of();
    }
    ExecutableElement handler = resolver.mappings().handlerOf(family, type);
    CallGraph.Reach reach =
        program.methodOf(handler).map(calls::from).orElse(new CallGraph.Reach(Set.of(), Set.of()));
    // What only wires the application up is of interest where it is exempt from the checks.
    if (trigger.isEmpty() && reach.privileges().isEmpty()) {
      return List.of();
    }
    List<Need> needs =
        new ArrayList<>(Need.of(Need.Kind.STATED, resolver.ofCall(handler, type), handler));
    boolean isStated = !needs.isEmpty();
    needs.addAll(reach.checks());
    String name = type.getQualifiedName() + "." + handler.getSimpleName();
    List<EntryPoint> found = new ArrayList<>();
    for (Route route : Route.of(family, type, trigger.orElse("wiring"))) {
      Status status;
      if (isStated) {
        status =
            resolver.mappings().isOnlyMapping(family, type) && mayHaveStarter.test(linked)
                ? Status.CHECKED
                : Status.UNENFORCED;
      } else if (resolver.isDecided(handler, type)) {
        status = Status.UNRESTRICTED;
      } else if (!needs.isEmpty()) {
        status = Status.CHECKED;
      } else {
        status = route.isHttp() || reach.privileges().isEmpty() ? Status.OPEN : Status.PRIVILEGED;
      }
      found.add(
          new EntryPoint(route, name, status, List.copyOf(needs), List.copyOf(reach.privileges())));
    }
    return found;
  }
}
