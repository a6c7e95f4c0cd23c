package dev.precept.processor.permission.calls;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.EntryPoints;
import dev.precept.processor.permission.MethodRequirement;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.scan.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Lists the explicit and implicit calls that a tree makes, with what each requires. */
final class CallFinder {
  // Named by a string because the kind is newer than Java 17.
  private static final String RECORD_PATTERN = "DECONSTRUCTION_PATTERN";

  private final Trees trees;
  private final RequirementResolver resolver;
  private final Methods methods;

  CallFinder(Trees trees, RequirementResolver resolver) {
    this.trees = trees;
    this.resolver = resolver;
    this.methods = resolver.methods();
  }

  EntryPoints entryPoints() {
    return resolver.entryPoints();
  }

  static Set<Tree.Kind> kinds() {
    Set<Tree.Kind> kinds =
        EnumSet.of(
            Tree.Kind.METHOD_INVOCATION,
            Tree.Kind.NEW_CLASS,
            Tree.Kind.MEMBER_REFERENCE,
            Tree.Kind.ENHANCED_FOR_LOOP,
            Tree.Kind.TRY);
    EnumSet.allOf(Tree.Kind.class).stream().filter(CallFinder::isRecordPattern).forEach(kinds::add);
    return kinds;
  }

  static boolean isRecordPattern(Tree.Kind kind) {
    return kind.name().equals(RECORD_PATTERN);
  }

  List<Call> at(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof MethodInvocationTree invocation) {
      return invocation(path, invocation);
    } else if (tree instanceof NewClassTree creation) {
      return constructorOf(path, creation)
          .map(constructor -> List.of(call(path, constructor, List.of(), creation.getArguments())))
          .orElse(List.of());
    } else if (tree instanceof MemberReferenceTree reference) {
      TreePath qualifier = new TreePath(path, reference.getQualifierExpression());
      return trees.getElement(path) instanceof ExecutableElement method
              && Methods.isResolved(method)
          ? List.of(call(path, method, classesOf(qualifier), List.of()))
          : List.of();
    } else if (tree instanceof EnhancedForLoopTree loop) {
      return implied(path, new TreePath(path, loop.getExpression()), "iterator");
    } else if (tree instanceof TryTree attempt) {
      return attempt.getResources().stream()
          .flatMap(resource -> implied(path, new TreePath(path, resource), "close").stream())
          .toList();
    }
    return isRecordPattern(tree.getKind()) ? accessors(path) : List.of();
  }

  /** The requirement of each call in the code. */
  List<MethodRequirement> requirementsWithin(TreePath code) {
    List<MethodRequirement> found = new ArrayList<>();
    Deque<TreePath> rest = new ArrayDeque<>(List.of(code));
    while (!rest.isEmpty()) {
      TreePath path = rest.pop();
      at(path).forEach(call -> found.add(call.required()));
      // In source order, so that nearby calls get nearby clause numbers and their sets share more
      // nodes.
      List<TreePath> children = Paths.children(path);
      for (int i = children.size() - 1; i >= 0; i--) {
        rest.push(children.get(i));
      }
    }
    return found;
  }

  /**
   * The requirements of the methods that a lambda or method reference implements, which its body
   * may assume.
   */
  List<MethodRequirement> implementedBy(TreePath function) {
    List<TypeElement> targets = classesOf(function);
    return targets.stream().noneMatch(resolver::involves)
        ? List.of()
        : targets.stream()
            .flatMap(target -> abstractMethodsOf(target, methods))
            .map(resolver::declared)
            .toList();
  }

  /** The methods that a lambda of this type implements. */
  static Stream<ExecutableElement> abstractMethodsOf(TypeElement target, Methods methods) {
    return methods.families(target).stream()
        .flatMap(family -> methods.nearest(family).stream())
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .filter(method -> !Methods.isObjectMethod(method));
  }

  private List<Call> invocation(TreePath path, MethodInvocationTree invocation) {
    if (!(trees.getElement(path) instanceof ExecutableElement method)
        || !Methods.isResolved(method)
        || isInAnonymousConstructor(path, method)) {
      return List.of();
    }
    List<TypeElement> receivers =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? List.of()
            : Paths.receiver(path)
                .map(this::classesOf)
                .orElseGet(() -> implicitReceiver(path, method));
    return List.of(call(path, method, receivers, invocation.getArguments()));
  }

  private Call call(
      TreePath site,
      ExecutableElement method,
      List<TypeElement> receivers,
      List<? extends Tree> arguments) {
    TypeElement owner = Methods.owner(method);
    TypeElement through = receivers.isEmpty() ? owner : receivers.get(0);
    MethodRequirement required =
        receivers.isEmpty() ? resolver.declared(method) : MethodRequirement.NONE;
    for (TypeElement receiver : receivers) {
      required = required.and(requirementThrough(method, receiver, receivers.size() > 1));
    }
    return new Call(site, method, through, arguments, required);
  }

  /**
   * With bounds {@code A & B} javac picks A's method, though B may declare it too and require more.
   */
  private MethodRequirement requirementThrough(
      ExecutableElement method, TypeElement bound, boolean oneOfSeveral) {
    if (!oneOfSeveral || methods.isSubtype(bound, Methods.owner(method))) {
      return resolver.ofCall(method, bound);
    }
    return methodsNamed(bound, method.getSimpleName().toString(), method.getParameters().size())
        .stream()
        .map(candidate -> resolver.ofCall(candidate, bound))
        .reduce(resolver.declared(method), MethodRequirement::and);
  }

  private List<Call> implied(TreePath site, TreePath operand, String name) {
    List<TypeElement> receivers = classesOf(operand);
    return receivers.stream()
        .flatMap(receiver -> methodsNamed(receiver, name, 0).stream())
        .limit(1)
        .map(method -> call(site, method, receivers, List.of()))
        .toList();
  }

  private List<ExecutableElement> methodsNamed(TypeElement type, String name, int arity) {
    if (!resolver.involves(type)) {
      return List.of();
    }
    return methods.hierarchy(type).stream()
        .flatMap(supertype -> methods.declaredIn(supertype, name).stream())
        .filter(method -> Methods.isVirtual(method) && method.getParameters().size() == arity)
        .toList();
  }

  private List<Call> accessors(TreePath pattern) {
    return classesOf(pattern).stream()
        .flatMap(record -> record.getRecordComponents().stream())
        .map(component -> component.getAccessor())
        .map(accessor -> call(pattern, accessor, List.of(Methods.owner(accessor)), List.of()))
        .toList();
  }

  /** The constructor of the named class. An anonymous class's own only passes the arguments on. */
  private Optional<ExecutableElement> constructorOf(TreePath path, NewClassTree creation) {
    TreePath call = path;
    if (creation.getClassBody() != null) {
      call = superCall(new TreePath(path, creation.getClassBody()));
    }
    return call != null
            && trees.getElement(call) instanceof ExecutableElement constructor
            && Methods.isResolved(constructor)
        ? Optional.of(constructor)
        : Optional.empty();
  }

  private static @Nullable TreePath superCall(TreePath anonymousClass) {
    for (TreePath member : Paths.children(anonymousClass)) {
      if (member.getLeaf() instanceof MethodTree method
          && method.getName().contentEquals("<init>")
          && method.getBody() != null) {
        for (TreePath statement : Paths.children(new TreePath(member, method.getBody()))) {
          if (statement.getLeaf() instanceof ExpressionStatementTree call) {
            return new TreePath(statement, call.getExpression());
          }
        }
      }
    }
    return null;
  }

  private boolean isInAnonymousConstructor(TreePath call, ExecutableElement method) {
    return method.getKind() == ElementKind.CONSTRUCTOR
        && trees.getElement(Paths.enclosingClass(call)) instanceof TypeElement type
        && type.getNestingKind() == NestingKind.ANONYMOUS;
  }

  private List<TypeElement> implicitReceiver(TreePath call, ExecutableElement method) {
    for (TreePath path = call; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          && trees.getElement(path) instanceof TypeElement type
          && methods.isSubtype(type, Methods.owner(method))) {
        return List.of(type);
      }
    }
    return List.of();
  }

  private List<TypeElement> classesOf(TreePath expression) {
    return Hierarchy.upperBounds(trees.getTypeMirror(expression));
  }
}
