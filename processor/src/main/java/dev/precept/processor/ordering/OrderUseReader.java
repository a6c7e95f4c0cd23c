package dev.precept.processor.ordering;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Knows the constructors and methods of the JDK and Guava that order values. */
final class OrderUseReader {
  private static final String GUAVA = "com.google.common.collect.";
  private static final Set<String> SETS_AND_MAPS =
      Set.of(
          "java.util.TreeSet",
          "java.util.TreeMap",
          "java.util.concurrent.ConcurrentSkipListSet",
          "java.util.concurrent.ConcurrentSkipListMap",
          GUAVA + "ImmutableSortedSet.Builder",
          GUAVA + "ImmutableSortedMap.Builder");
  private static final Set<String> QUEUES =
      Set.of("java.util.PriorityQueue", "java.util.concurrent.PriorityBlockingQueue");
  private static final Map<String, Set<String>> FACTORIES =
      Map.of(
          GUAVA + "Sets", Set.of("newTreeSet"),
          GUAVA + "Maps", Set.of("newTreeMap"),
          GUAVA + "FluentIterable", Set.of("toSortedSet"),
          GUAVA + "TreeMultiset", Set.of("create"),
          GUAVA + "ImmutableSortedSet", factoriesAnd("toImmutableSortedSet"),
          GUAVA + "ImmutableSortedMap", factoriesAnd("toImmutableSortedMap"));
  private static final Set<String> SORTS =
      Set.of("sort", "parallelSort", "binarySearch", "sorted", "min", "max");
  private static final List<String> NEVER_SORTED =
      List.of("java.util.List", "java.util.Deque", "java.util.HashSet");

  private final Trees trees;
  private final Model model;

  OrderUseReader(CheckContext context) {
    this.trees = context.trees();
    this.model = context.model();
  }

  private static Set<String> factoriesAnd(String collector) {
    return Set.of("of", "copyOf", "orderedBy", "naturalOrder", "reverseOrder", collector);
  }

  /** Reads a {@code new}, a call or a method reference. */
  Optional<OrderUse> read(TreePath path) {
    if (!(trees.getElement(path) instanceof ExecutableElement callee)
        || !Methods.isResolved(callee)) {
      return Optional.empty();
    }
    if (callee.getKind() == ElementKind.CONSTRUCTOR) {
      return construction(path, callee);
    }
    if (!(path.getLeaf() instanceof MethodInvocationTree call)) {
      return Optional.empty();
    }
    String name = callee.getSimpleName().toString();
    if (SORTS.contains(name)) {
      return sort(path, call, callee);
    }
    return FACTORIES.getOrDefault(nameOf(Methods.owner(callee)), Set.of()).contains(name)
        ? factory(path, call, callee)
        : Optional.empty();
  }

  private Optional<OrderUse> construction(TreePath path, ExecutableElement constructor) {
    TypeElement made = Methods.owner(constructor);
    if (isAnonymous(made) && made.getSuperclass().getKind() == TypeKind.DECLARED) {
      made = Hierarchy.element(made.getSuperclass());
    }
    String name = nameOf(made);
    boolean isQueue = QUEUES.contains(name);
    if ((!isQueue && !SETS_AND_MAPS.contains(name)) || copiesOrder(constructor)) {
      return Optional.empty();
    }
    List<? extends ExpressionTree> arguments = List.of();
    TypeMirror element;
    if (path.getLeaf() instanceof NewClassTree creation) {
      arguments = creation.getArguments();
      element = firstArgument(trees.getTypeMirror(path), name);
    } else if (path.getLeaf() instanceof MethodInvocationTree superCall) {
      // An anonymous class only passes on what its "new" was given.
      if (!(trees.getElement(Paths.enclosingClass(path)) instanceof TypeElement subclass)
          || isAnonymous(subclass)) {
        return Optional.empty();
      }
      arguments = superCall.getArguments();
      element = firstArgument(subclass.asType(), name);
    } else {
      element = suppliedElement(trees.getTypeMirror(path));
    }
    if (isQueue && mayCopyOrder(path, constructor, arguments)) {
      return Optional.empty();
    }
    String user = Describe.type(Nesting.typesAround(made).get(0));
    return use(user, element, path, constructor, arguments, !isQueue);
  }

  private Optional<OrderUse> factory(
      TreePath path, MethodInvocationTree call, ExecutableElement factory) {
    int operands = call.getArguments().size();
    boolean isMap = Methods.owner(factory).getSimpleName().contentEquals("ImmutableSortedMap");
    boolean cannotTie = factory.getSimpleName().contentEquals("of") && operands < (isMap ? 4 : 2);
    if (cannotTie || copiesOrder(factory)) {
      return Optional.empty();
    }
    TypeMirror result = trees.getTypeMirror(path);
    TypeMirror element =
        result == null ? null : TypeParts.argumentsOf(result).stream().findFirst().orElse(null);
    return use(shown(factory), element, path, factory, call.getArguments(), true);
  }

  private Optional<OrderUse> sort(
      TreePath path, MethodInvocationTree call, ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    List<? extends ExpressionTree> arguments = call.getArguments();
    TypeMirror element = null;
    if (arguments.isEmpty()) {
      if (method.getSimpleName().contentEquals("sorted")
          && Supertypes.includes(owner.asType(), "java.util.stream.Stream")) {
        element = firstArgument(trees.getTypeMirror(path), "java.util.stream.Stream");
      }
    } else if (Hierarchy.isNamed(owner, "java.util.Arrays")) {
      if (trees.getTypeMirror(new TreePath(path, arguments.get(0))) instanceof ArrayType array) {
        element = array.getComponentType();
      }
    } else if (Hierarchy.isNamed(owner, "java.util.Collections")) {
      TypeMirror values = trees.getTypeMirror(new TreePath(path, arguments.get(0)));
      element = firstArgument(values, "java.lang.Iterable");
    } else if (method.getSimpleName().contentEquals("sort")
        && arguments.size() == 1
        && comparatorIndex(method) == 0
        && Supertypes.includes(owner.asType(), "java.util.List")) {
      TreePath receiver = Paths.receiver(path).orElseGet(() -> Paths.enclosingClass(path));
      element = firstArgument(trees.getTypeMirror(receiver), "java.util.List");
    }
    return element == null
        ? Optional.empty()
        : use(shown(method), element, path, method, arguments, false);
  }

  private static Optional<OrderUse> use(
      String user,
      @Nullable TypeMirror element,
      TreePath path,
      ExecutableElement callee,
      List<? extends ExpressionTree> arguments,
      boolean mergesTies) {
    int index = comparatorIndex(callee);
    if (index >= arguments.size()) {
      return Optional.empty();
    }
    TreePath comparator = index < 0 ? null : new TreePath(path, arguments.get(index));
    if (comparator != null
        && Paths.unwrapped(comparator).getLeaf().getKind() == Tree.Kind.NULL_LITERAL) {
      comparator = null;
    }
    return Optional.of(new OrderUse(user, element, comparator, mergesTies));
  }

  private static int comparatorIndex(ExecutableElement callee) {
    List<? extends VariableElement> parameters = callee.getParameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (Supertypes.includes(parameters.get(i).asType(), "java.util.Comparator")) {
        return i;
      }
    }
    return -1;
  }

  private static boolean copiesOrder(ExecutableElement callee) {
    return callee.getParameters().stream()
        .map(VariableElement::asType)
        .anyMatch(
            type ->
                Supertypes.includes(type, "java.util.SortedSet")
                    || Supertypes.includes(type, "java.util.SortedMap"));
  }

  /** Unlike a set, a queue looks at run time whether the collection it copies has an order. */
  private boolean mayCopyOrder(
      TreePath path, ExecutableElement constructor, List<? extends ExpressionTree> arguments) {
    if (constructor.getParameters().size() != 1
        || !Supertypes.includes(
            constructor.getParameters().get(0).asType(), "java.util.Collection")) {
      return false;
    }
    TypeMirror source =
        arguments.isEmpty() ? null : trees.getTypeMirror(new TreePath(path, arguments.get(0)));
    return source == null
        || NEVER_SORTED.stream().noneMatch(kind -> Supertypes.includes(source, kind));
  }

  /** A constructor reference has no type of its own, only that of the function it stands for. */
  private @Nullable TypeMirror suppliedElement(@Nullable TypeMirror function) {
    if (function == null || function.getKind() != TypeKind.DECLARED) {
      return null;
    }
    for (ExecutableElement method :
        ElementFilter.methodsIn(model.elements().getAllMembers(Hierarchy.element(function)))) {
      if (method.getModifiers().contains(Modifier.ABSTRACT) && !Methods.isObjectMethod(method)) {
        TypeMirror result =
            ((ExecutableType) model.types().asMemberOf((DeclaredType) function, method))
                .getReturnType();
        TypeMirror key = firstArgument(result, "java.util.Map");
        return key != null ? key : firstArgument(result, "java.lang.Iterable");
      }
    }
    return null;
  }

  private @Nullable TypeMirror firstArgument(@Nullable TypeMirror type, String supertype) {
    return type == null
        ? null
        : Supertypes.view(type, supertype, model)
            .flatMap(view -> view.getTypeArguments().stream().findFirst())
            .orElse(null);
  }

  private static boolean isAnonymous(TypeElement type) {
    return type.getNestingKind() == NestingKind.ANONYMOUS;
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }

  private static String shown(ExecutableElement method) {
    return Describe.type(Methods.owner(method)) + "." + method.getSimpleName();
  }
}
