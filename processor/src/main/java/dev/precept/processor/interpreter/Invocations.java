package dev.precept.processor.interpreter;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Paths;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Translates calls and {@code new}. */
final class Invocations {
  private final Translator translator;

  Invocations(Translator translator) {
    this.translator = translator;
  }

  Expr call(TreePath path, MethodInvocationTree tree) {
    if (!(translator.elementOf(path) instanceof ExecutableElement method)) {
      return Expr.notUnderstood("code with errors");
    }
    if (Libraries.isLogging(method)) {
      return frame -> Values.NULL;
    }
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      // An enum's super() names Enum(String, int), and javac adds those arguments later.
      boolean ofEnum = Methods.owner(method).getQualifiedName().contentEquals("java.lang.Enum");
      return chainedConstructor(
          path, method, ofEnum ? List.of() : arguments(path, tree.getArguments(), method));
    }
    TreePath qualifier = Paths.receiver(path).orElse(null);
    boolean isStatic = method.getModifiers().contains(Modifier.STATIC);
    Expr receiver =
        isStatic
            ? frame -> Values.NULL
            : qualifier == null
                ? translator.places.implicitReceiver(path, Methods.owner(method))
                : translator.expression(qualifier);
    List<Expr> arguments = arguments(path, tree.getArguments(), method);
    if (Libraries.isChain(method) && !translator.source.isInView(method)) {
      return frame -> Libraries.chain(method, receiver.eval(frame), evaluate(arguments, frame));
    }
    if (qualifier != null
        && translator.typeOf(qualifier) instanceof ArrayType
        && method.getSimpleName().contentEquals("clone")) {
      return frame -> copy(Values.dereference(receiver.eval(frame)), frame.interpreter);
    }
    boolean exact = !Methods.isVirtual(method) || (qualifier != null && isSuper(qualifier));
    return frame -> {
      Object self = receiver.eval(frame);
      Object[] values = evaluate(arguments, frame);
      if (!isStatic) {
        Values.dereference(self);
      }
      return exact
          ? frame.interpreter.callExactly(method, self, values)
          : frame.interpreter.call(method, self, values);
    };
  }

  Expr creation(TreePath path, NewClassTree tree) {
    if (!(translator.elementOf(path) instanceof ExecutableElement constructor)
        || (tree.getEnclosingExpression() != null && tree.getClassBody() != null)) {
      return Expr.notUnderstood("this kind of new");
    }
    TypeElement type = Methods.owner(constructor);
    if (isThrowable(type)) {
      // Its message cannot change what a comparison returns.
      return frame -> InterpretedException.of(type);
    }
    List<Expr> arguments = arguments(path, tree.getArguments(), constructor);
    Function<Frame, Functions.Closure> creator = creator(constructor, translator.typeOf(path));
    if (tree.getEnclosingExpression() == null) {
      return frame -> creator.apply(frame).apply(evaluate(arguments, frame));
    }
    Expr outer = translator.expression(path, tree.getEnclosingExpression());
    return frame -> {
      Frame inOuter =
          new Frame(frame.interpreter, Values.dereference(outer.eval(frame)), frame.slots);
      return creator.apply(inOuter).apply(evaluate(arguments, frame));
    };
  }

  /** What makes an object with that constructor, in a frame whose variables it may capture. */
  Function<Frame, Functions.Closure> creator(ExecutableElement constructor, TypeMirror type) {
    TypeElement element = Methods.owner(constructor);
    if (!translator.source.isInView(element)) {
      return frame -> values -> createOutside(constructor, type, values, frame.interpreter);
    }
    Map<Element, Integer> visible =
        Nesting.isLocal(element) ? Map.copyOf(translator.slots()) : Map.of();
    return frame ->
        values -> {
          Instance instance = frame.interpreter.construction.allocate(element, type);
          if (!element.getModifiers().contains(Modifier.STATIC)) {
            instance.outer = frame.self;
          }
          frame.interpreter.spend(visible.size());
          visible.forEach(
              (variable, slot) ->
                  instance.captured.put(
                      variable, Objects.requireNonNullElse(frame.slots[slot], Values.UNKNOWN)));
          return frame.interpreter.construction.construct(instance, constructor, values);
        };
  }

  private static Object createOutside(
      ExecutableElement constructor, TypeMirror type, Object[] values, Interpreter interpreter) {
    Optional<JdkCall> jdk = interpreter.source.jdkCall(constructor);
    if (jdk.isPresent()) {
      return jdk.get().invoke(interpreter, Values.NULL, values);
    }
    if (CompareToBuilder.models(Methods.owner(constructor))) {
      return new CompareToBuilder();
    }
    TypeElement comparator = interpreter.source.jdkType("java.util.Comparator");
    if (interpreter.source.methods().isSubtype(Methods.owner(constructor), comparator)) {
      return interpreter.environment.surrounding("new " + Describe.type(type), type);
    }
    throw new UnsupportedCodeException("a call to " + Describe.method(constructor));
  }

  /** {@code this(...)}, or {@code super(...)} and then the class's own initializers. */
  private Expr chainedConstructor(TreePath path, ExecutableElement next, List<Expr> arguments) {
    if (!(translator.elementOf(Paths.enclosingClass(path)) instanceof TypeElement type)) {
      return Expr.notUnderstood("code with errors");
    }
    return frame -> {
      Instance self = (Instance) frame.self;
      frame.interpreter.construction.construct(self, next, evaluate(arguments, frame));
      if (!Methods.owner(next).equals(type)) {
        frame.interpreter.construction.initialize(self, type);
      }
      return Values.NULL;
    };
  }

  private List<Expr> arguments(
      TreePath call, List<? extends Tree> given, ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    List<TypeMirror> types =
        given.stream().map(tree -> translator.typeOf(new TreePath(call, tree))).toList();
    int fixed = spreads(types, method) ? parameters.size() - 1 : parameters.size();
    if (given.size() < fixed) {
      return List.of(Expr.notUnderstood("code with errors"));
    }
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < fixed; i++) {
      TypeMirror parameter = parameters.get(i).asType();
      arguments.add(translator.expression(new TreePath(call, given.get(i)), parameter));
    }
    if (fixed < parameters.size() && parameters.get(fixed).asType() instanceof ArrayType rest) {
      List<? extends Tree> elements = given.subList(fixed, given.size());
      arguments.add(translator.places.arrayOf(call, elements, rest.getComponentType()));
    }
    return arguments;
  }

  /** Whether the last arguments, of these types, have to be gathered into an array. */
  boolean spreads(List<? extends TypeMirror> given, ExecutableElement method) {
    int last = method.getParameters().size() - 1;
    if (!method.isVarArgs() || given.size() != last + 1) {
      return method.isVarArgs();
    }
    Types types = translator.source.model().types();
    return !types.isAssignable(
        given.get(last), types.erasure(method.getParameters().get(last).asType()));
  }

  private boolean isThrowable(TypeElement type) {
    CodeRepository source = translator.source;
    return source.methods().isSubtype(type, source.jdkType("java.lang.Throwable"));
  }

  boolean isSuper(TreePath qualifier) {
    Element named = translator.elementOf(qualifier);
    return named != null && named.getSimpleName().contentEquals("super");
  }

  static Object copy(Object array, Interpreter interpreter) {
    int length = Array.getLength(array);
    interpreter.spend(length);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return copy;
  }

  static Object[] evaluate(List<Expr> arguments, Frame frame) {
    Object[] values = new Object[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments.get(i).eval(frame);
    }
    return values;
  }
}
