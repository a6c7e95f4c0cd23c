package dev.precept.processor.permission.audit;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Operands;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.permission.PermissionAnnotations;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the checks and the {@code @Privileged} code that a method may reach. It follows calls
 * within the given classes and their guards, and a virtual call to every override there.
 */
final class CallGraph {
  /** What a method may reach. */
  record Reach(Set<Need> checks, Set<String> privileges) {}

  /** What one method does itself. */
  private record Node(List<Need> checks, List<String> privileges, List<MethodDef> callees) {}

  private final CompiledProgram program;
  private final CodeRepository repository;
  private final RequirementResolver resolver;
  private final Function<ClassDef, Optional<TypeElement>> elements;
  private final Set<String> given = new HashSet<>();
  private final Map<String, List<LinkedClass>> subtypes = new HashMap<>();
  private final Map<MethodDef, Node> nodes = new HashMap<>();

  CallGraph(
      CompiledProgram program,
      List<LinkedClass> classes,
      RequirementResolver resolver,
      Function<ClassDef, Optional<TypeElement>> elements) {
    this.program = program;
    this.repository = program.searcher().repository();
    this.resolver = resolver;
    this.elements = elements;
    for (LinkedClass type : classes) {
      given.add(type.name());
      type.hierarchy()
          .forEach(
              above ->
                  subtypes.computeIfAbsent(above.name(), unused -> new ArrayList<>()).add(type));
    }
  }

  Reach from(MethodDef start) {
    Reach reach = new Reach(new LinkedHashSet<>(), new TreeSet<>());
    Set<MethodDef> seen = new HashSet<>(List.of(start));
    for (Deque<MethodDef> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      Node node = nodeOf(pending.remove());
      reach.checks.addAll(node.checks);
      reach.privileges.addAll(node.privileges);
      node.callees.stream().filter(seen::add).forEach(pending::add);
    }
    return reach;
  }

  List<Need> checksIn(MethodDef method) {
    return nodeOf(method).checks;
  }

  private Node nodeOf(MethodDef method) {
    return nodes.computeIfAbsent(method, this::read);
  }

  private Node read(MethodDef method) {
    Node node = new Node(new ArrayList<>(), privilegesOf(method), new ArrayList<>());
    Body body = method.body();
    for (int index = 0; body != null && index < body.instructions().size(); index++) {
      MethodRef call = CheckSites.calleeOf(body.instructions().get(index)).orElse(null);
      if (call != null) {
        Need.Kind kind = CheckSites.kindOf(call).orElse(null);
        if (kind != null) {
          node.checks.add(checkAt(body, index, kind, call));
        } else if (CheckSites.isGuard(method.owner()) && call.name().equals(method.name())) {
          node.checks.addAll(requirementOf(call));
        }
        node.callees.addAll(targetsOf(call));
      }
    }
    return node;
  }

  private Need checkAt(Body body, int index, Need.Kind kind, MethodRef call) {
    boolean isCall = body.instructions().get(index).op == Op.INVOKE;
    List<List<String>> clauses =
        isCall && constant(body, index, 0) instanceof String name
            ? List.of(List.of(name))
            : List.of();
    if (Descriptors.parameters(call.descriptor()).size() == 1) {
      return new Need(kind, clauses, "", Set.of());
    }
    LinkedClass rows =
        isCall && constant(body, index, 1) instanceof GenericType type
            ? repository.find(type.className())
            : null;
    return Optional.ofNullable(rows)
        .flatMap(type -> elements.apply(type.definition()))
        .map(type -> Need.on(type.asType(), kind, clauses))
        .orElseGet(() -> new Need(kind, clauses, "resource", null));
  }

  private static @Nullable Object constant(Body body, int index, int operand) {
    return Operands.of(body, index, operand)
        .filter(code -> code.size() == 1 && code.get(0).op == Op.CONST)
        .map(code -> code.get(0).operand)
        .orElse(null);
  }

  /** A guard checks what its call to the delegate requires. */
  private List<Need> requirementOf(MethodRef call) {
    TypeElement guarded =
        Optional.ofNullable(repository.find(call.owner()))
            .flatMap(type -> elements.apply(type.definition()))
            .orElse(null);
    return guarded == null
        ? List.of()
        : resolver.methods().hierarchy(guarded).stream()
            .flatMap(type -> declared(type, call.name(), call.descriptor()))
            .limit(1)
            .flatMap(
                method ->
                    Need.of(Need.Kind.REQUIRED, resolver.ofCall(method, guarded), method).stream())
            .toList();
  }

  private List<MethodDef> targetsOf(MethodRef call) {
    LinkedClass owner = Descriptors.isJdk(call.owner()) ? null : repository.find(call.owner());
    if (owner == null) {
      return List.of();
    }
    if (call.name().equals("<init>")
        && owner.definition().nesting().isLocal()
        && given.contains(owner.name())) {
      return List.copyOf(owner.definition().methods());
    }
    Stream<LinkedClass> receivers =
        call.dispatch() == MethodRef.Dispatch.VIRTUAL
            ? Stream.concat(
                Stream.of(owner), subtypes.getOrDefault(owner.name(), List.of()).stream())
            : Stream.of(owner);
    return receivers
        // Only code that is compiled without Precept is given a guard in the delegate's own type.
        .filter(type -> !type.isSubtypeOf("dev/precept/access/GuardWrapper"))
        .flatMap(type -> Stream.ofNullable(type.method(call.name(), call.descriptor())))
        .filter(
            method -> given.contains(method.owner().name()) || CheckSites.isGuard(method.owner()))
        .distinct()
        .toList();
  }

  /** Generated code is privileged only to do what its own checks allow. */
  private List<String> privilegesOf(MethodDef method) {
    TypeElement owner = elements.apply(method.owner()).orElse(null);
    if (owner == null || Annotations.isGenerated(Nesting.typesAround(owner).get(0))) {
      return List.of();
    }
    return Stream.<Element>concat(
            declared(owner, method.name(), method.descriptor()),
            Nesting.typesAround(owner).stream())
        .flatMap(each -> Annotations.find(each, PermissionAnnotations.PRIVILEGED).stream())
        .flatMap(privileged -> Annotations.string(privileged, "value").stream())
        .toList();
  }

  private Stream<ExecutableElement> declared(TypeElement type, String name, String descriptor) {
    return type.getEnclosedElements().stream()
        .filter(
            member ->
                member instanceof ExecutableElement && member.getSimpleName().contentEquals(name))
        .map(ExecutableElement.class::cast)
        .filter(method -> program.sources().descriptorOf(method).equals(descriptor));
  }
}
