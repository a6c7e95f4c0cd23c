package dev.precept.processor.ordering.laws;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Lambda;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.search.plugin.FragmentEvaluator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Searches the orders of one compilation, each only once. */
final class OrderSearches {

  private final CompiledProgram program;
  // By the MethodDef of a method, or by the tree or compiled form of a lambda or reference.
  private final Map<Object, SearchResult> results = new HashMap<>();
  private @Nullable FragmentEvaluator fragments;

  OrderSearches(CompiledProgram program) {
    this.program = program;
  }

  SearchResult on(ComparatorSite site) {
    TreePath origin = site.origin();
    if (!(origin.getLeaf() instanceof MethodTree)) {
      return cached(origin.getLeaf(), () -> inPlace(origin));
    }
    MethodDef method =
        program.methodOf((ExecutableElement) trees().getElement(origin)).orElse(null);
    return method == null ? SearchResult.NOTHING : on(method);
  }

  /** Whether the counterexample ran through another order that is broken in its own right. */
  boolean blamesAnother(Counterexample example, ComparatorSite site) {
    return blamesAnother(example, method -> isAt(method, site));
  }

  boolean blamesAnother(Counterexample example, Predicate<MethodDef> isOwn) {
    for (MethodDef entered : example.entered()) {
      if (!isOwn.test(entered)
          && isOrder(entered)
          && on(entered)
              .counterexample()
              .filter(own -> !own.needsExtremes() || example.needsExtremes())
              .filter(own -> own.entered().stream().noneMatch(isOwn))
              .isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAt(MethodDef method, ComparatorSite site) {
    return method.source() instanceof TreePath path
        && path.getLeaf().equals(site.origin().getLeaf());
  }

  boolean isOrder(MethodDef method) {
    if (method.isStatic() || method.isSynthetic() || !method.descriptor().endsWith(")I")) {
      return false;
    }
    int parameters = Descriptors.parameters(method.descriptor()).size();
    if (isOfLambda(method)) {
      return method.owner().interfaces().contains("java/util/Comparator")
          && method.source() != null;
    }
    LinkedClass owner = program.searcher().repository().find(method.owner().name());
    return owner != null
        && (parameters == 1
            ? method.name().equals("compareTo")
                && owner.isSubtypeOf("java/lang/Comparable")
                && overridesErased(method, owner)
            : parameters == 2
                && method.name().equals("compare")
                && owner.isSubtypeOf("java/util/Comparator")
                && overridesErased(method, owner));
  }

  /** An overload that no bridge leads to is only a helper. */
  private static boolean overridesErased(MethodDef method, LinkedClass owner) {
    MethodDef erased =
        owner.method(
            method.name(),
            method.name().equals("compare") ? ComparatorProperty.ERASED : "(Ljava/lang/Object;)I");
    Body bridge = erased == null || !erased.isSynthetic() ? null : erased.body();
    return method.equals(erased)
        || (bridge != null
            && bridge.instructions().stream()
                .anyMatch(
                    step ->
                        step.operand instanceof MethodRef call
                            && call.descriptor().equals(method.descriptor())));
  }

  private static boolean isOfLambda(MethodDef method) {
    return (method.owner().access() & AccessFlags.SYNTHETIC) != 0;
  }

  SearchResult on(MethodDef method) {
    if (method.source() instanceof Lambda compiled) {
      List<String> names =
          IntStream.range(0, compiled.captured().size()).mapToObj(i -> "captured" + i).toList();
      return cached(compiled, () -> Optional.of(ComparatorProperty.of(compiled, names)));
    }
    if (isOfLambda(method) && method.source() instanceof TreePath function) {
      return cached(function.getLeaf(), () -> inPlace(function));
    }
    return cached(method, () -> propertyOf(method));
  }

  private SearchResult cached(Object key, Supplier<Optional<Property>> property) {
    SearchResult result = results.get(key);
    if (result == null) {
      result = property.get().map(program.searcher()::search).orElse(SearchResult.NOTHING);
      results.put(key, result);
    }
    return result;
  }

  private Optional<Property> propertyOf(MethodDef method) {
    if (method.name().equals("compareTo")) {
      return Optional.ofNullable(program.searcher().repository().find(method.owner().name()))
          .map(owner -> new NaturalOrderProperty(method, owner));
    }
    ComparatorProperty property = ComparatorProperty.of(method);
    // The expression that makes an anonymous comparator shows what it captures.
    if (method.source() instanceof TreePath path
        && path.getParentPath().getParentPath().getLeaf() instanceof NewClassTree
        && !(path.getParentPath().getParentPath().getParentPath().getLeaf() instanceof VariableTree
            && trees().getElement(path.getParentPath().getParentPath().getParentPath()).getKind()
                == ElementKind.ENUM_CONSTANT)) {
      return Optional.of(
          new ComparatorProperty(
              property.operandType(), evaluating(path.getParentPath().getParentPath()), null));
    }
    return Optional.of(property);
  }

  /**
   * A comparator within a chain has to be lawful only on what the chain gives it: the keys that it
   * extracts, for objects on which the earlier comparators tie.
   */
  private Optional<Property> inPlace(TreePath function) {
    TreePath call = function.getParentPath();
    if (call.getLeaf() instanceof MethodInvocationTree
        && trees().getElement(call) instanceof ExecutableElement combinator
        && Methods.isResolved(combinator)
        && Hierarchy.isNamed(Methods.owner(combinator), "java.util.Comparator")
        && List.of("comparing", "thenComparing").contains(combinator.getSimpleName().toString())) {
      Optional<TreePath> earlier =
          combinator.getSimpleName().contentEquals("comparing")
              ? Optional.empty()
              : Paths.receiver(call);
      return operandsOf(call)
          .map(
              operands ->
                  new ComparatorProperty(
                      operands, evaluating(call), earlier.map(this::evaluating).orElse(null)));
    }
    return operandsOf(function)
        .map(operands -> new ComparatorProperty(operands, evaluating(function), null));
  }

  private Optional<OperandType> operandsOf(TreePath comparator) {
    Model model = program.context().model();
    TypeMirror type = trees().getTypeMirror(comparator);
    String home =
        model.packageName(trees().getElement(Paths.enclosingClass(comparator))).replace('.', '/');
    Deque<TypeMirror> pending = new ArrayDeque<>(type == null ? List.of() : List.of(type));
    while (!pending.isEmpty()) {
      TypeMirror next = pending.remove();
      if (next.getKind() == TypeKind.DECLARED
          && Hierarchy.isNamed(Hierarchy.element(next), "java.util.Comparator")) {
        return Optional.of(new OperandType(program.sources().typeOf(next).argument(0), home));
      } else if (next.getKind() == TypeKind.DECLARED || next.getKind() == TypeKind.INTERSECTION) {
        pending.addAll(model.types().directSupertypes(next));
      }
    }
    return Optional.empty();
  }

  private Function<SymbolicEnvironment, Property.Evaluator> evaluating(TreePath comparator) {
    if (fragments == null) {
      fragments = new FragmentEvaluator(program.sources());
    }
    FragmentEvaluator evaluator = fragments;
    return environment ->
        ComparatorProperty.using(evaluator.evaluate(comparator, environment), environment);
  }

  private Trees trees() {
    return program.context().trees();
  }
}
