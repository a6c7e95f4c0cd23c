package dev.precept.processor.interpreter;

import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Gives a meaning to calls whose code is not in view. */
final class ExternalCalls {
  private static final Map<String, IntPredicate> ORDER_TESTS =
      Map.of(
          "isBefore", order -> order < 0,
          "before", order -> order < 0,
          "isLessThan", order -> order < 0,
          "isAfter", order -> order > 0,
          "after", order -> order > 0,
          "isGreaterThan", order -> order > 0,
          "isEqual", order -> order == 0);

  // Calling one of these twice is expected to give two answers.
  private static final Pattern STATEFUL =
      Pattern.compile(
          "(next|hasNext|hasMore|read|poll|pop|take|remove|add|put|set|random|now|current|nano"
              + "|increment|decrement|getAnd|compareAnd|new|create|generate)([A-Z].*)?");

  private final Interpreter interpreter;
  private final Map<ExecutableElement, Boolean> stateful = new HashMap<>();

  ExternalCalls(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  Object call(ExecutableElement method, Object receiver, Object[] arguments) {
    interpreter.spend(2);
    if (receiver instanceof Instance instance) {
      return onInstance(method, instance, arguments);
    }
    if (receiver instanceof Functions.Closure closure
        && method.getModifiers().contains(Modifier.ABSTRACT)) {
      return closure.apply(arguments);
    }
    if (receiver instanceof CompareToBuilder builder) {
      return builder.call(method, arguments, interpreter);
    }
    if (receiver instanceof Interpreter.ClassObject type) {
      return onClass(method, type, arguments);
    }
    Optional<JdkCall> jdk = interpreter.source.jdkCall(method);
    return jdk.isPresent()
        ? jdk.get().invoke(interpreter, receiver, arguments)
        : onNothing(method, arguments);
  }

  private Object onInstance(ExecutableElement method, Instance self, Object[] arguments) {
    String name = method.getSimpleName().toString();
    TypeElement owner = Methods.owner(method);
    if (name.equals("getClass") && arguments.length == 0) {
      return new Interpreter.ClassObject(self.element());
    }
    if (self.constant != null && Hierarchy.isJdk(owner) && owner.getKind().isClass()) {
      return onEnum(name, self, self.constant, arguments);
    }
    if (self.constructed
        && self.element().getKind() == ElementKind.RECORD
        && Methods.isObjectMethod(method)) {
      return onRecord(name, self, arguments);
    }
    if (Methods.isObjectMethod(method) && !name.equals("toString")) {
      return onObject(method, self, arguments);
    }
    if (method.isDefault()
        && interpreter.source.jdkCall(method).isPresent()
        && isComparator(owner)) {
      return interpreter.source.jdkCall(method).orElseThrow().invoke(interpreter, self, arguments);
    }
    return outside(method, self, arguments);
  }

  private static boolean isComparator(TypeElement owner) {
    return owner.getQualifiedName().contentEquals("java.util.Comparator");
  }

  private static Object onEnum(String name, Instance self, Element constant, Object[] arguments) {
    return switch (name) {
      case "ordinal", "hashCode" -> self.ordinal;
      case "name", "toString" -> constant.getSimpleName().toString().intern();
      case "equals" -> arguments[0] == self;
      case "compareTo" -> self.ordinal - ((Instance) Values.dereference(arguments[0])).ordinal;
      case "getDeclaringClass" -> new Interpreter.ClassObject(Nesting.nearestType(constant));
      default -> throw new UnsupportedCodeException("Enum." + name);
    };
  }

  private Object onRecord(String name, Instance self, Object[] arguments) {
    List<VariableElement> fields = interpreter.source.fieldsOf(self.element());
    return switch (name) {
      case "equals" ->
          arguments[0] instanceof Instance other
              && other.element().equals(self.element())
              && components(self, fields).equals(components(other, fields));
      case "hashCode" -> hashOf(components(self, fields));
      default -> throw new UnsupportedCodeException("a record's toString");
    };
  }

  private List<Object> components(Instance self, List<VariableElement> fields) {
    return fields.stream().map(field -> interpreter.readField(self, field)).toList();
  }

  private static int hashOf(List<Object> components) {
    return components.stream().mapToInt(JdkCall::stableHash).reduce(0, (sum, h) -> 31 * sum + h);
  }

  private Object onObject(ExecutableElement method, Instance self, Object[] arguments) {
    boolean byIdentity =
        self.constructed
            && !self.element().getModifiers().contains(Modifier.ABSTRACT)
            && Methods.owner(method).getSuperclass().getKind() == TypeKind.NONE;
    if (method.getSimpleName().contentEquals("hashCode")) {
      return interpreter.environment.function("hashCode", List.of(self), method.getReturnType());
    }
    if (!method.getSimpleName().contentEquals("equals")) {
      throw new UnsupportedCodeException(Describe.method(method));
    }
    if (arguments[0] == self || !(arguments[0] instanceof Instance other)) {
      return arguments[0] == self;
    }
    if (byIdentity) {
      return interpreter.areSame(self, other);
    }
    boolean alike = interpreter.environment.areAlike(self, other);
    if (!alike) {
      interpreter.note(Event.OUTSIDE_ORDER);
    }
    return alike;
  }

  private Object outside(ExecutableElement method, Instance self, Object[] arguments) {
    if (isStateful(method)) {
      throw new UnsupportedCodeException("a call to " + Describe.method(method));
    }
    if (isComparison(method, 1)) {
      return lawful(self, arguments[0]);
    }
    if (isComparison(method, 2)) {
      return lawful(arguments[0], arguments[1]);
    }
    String name = method.getSimpleName().toString();
    TypeMirror result =
        ((ExecutableType) interpreter.source.typeOf(method, self.type())).getReturnType();
    IntPredicate test = ORDER_TESTS.get(name);
    if (test != null && arguments.length == 1 && result.getKind() == TypeKind.BOOLEAN) {
      return test.test(lawful(self, arguments[0]));
    }
    if (arguments.length == 0) {
      return interpreter.environment.member(self, method, name, result);
    }
    List<Object> operands = new ArrayList<>(List.of(self));
    operands.addAll(Arrays.asList(arguments));
    return interpreter.environment.function(name, operands, result);
  }

  private Object onNothing(ExecutableElement method, Object[] arguments) {
    String name = method.getSimpleName().toString();
    TypeElement owner = Methods.owner(method);
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      throw new UnsupportedCodeException("a call to " + Describe.method(method));
    }
    if (owner.getKind() == ElementKind.ENUM && name.equals("values") && arguments.length == 0) {
      return Instance.constantsOf(owner).stream()
          .map(constant -> (Instance) interpreter.statics.valueOf(constant))
          .toArray(Instance[]::new);
    }
    if (isComparison(method, 2)) {
      return lawful(arguments[0], arguments[1]);
    }
    Optional<Object> known = Libraries.call(method, arguments);
    if (known.isPresent()) {
      return known.get();
    }
    if (isStateful(method)) {
      throw new UnsupportedCodeException("a call to " + Describe.method(method));
    }
    return interpreter.environment.function(name, List.of(arguments), method.getReturnType());
  }

  private static Object onClass(
      ExecutableElement method, Interpreter.ClassObject self, Object[] arguments) {
    return switch (method.getSimpleName().toString()) {
      case "equals" -> self.equals(arguments[0]);
      case "getName" -> self.type().getQualifiedName().toString();
      case "getSimpleName" -> self.type().getSimpleName().toString();
      case "hashCode" -> self.type().getQualifiedName().toString().hashCode();
      default -> throw new UnsupportedCodeException("reflection");
    };
  }

  private boolean isStateful(ExecutableElement method) {
    return stateful.computeIfAbsent(
        method,
        key ->
            key.getReturnType().getKind() == TypeKind.VOID
                || STATEFUL.matcher(key.getSimpleName().toString()).matches());
  }

  private boolean isComparison(ExecutableElement method, int arity) {
    List<? extends VariableElement> parameters = method.getParameters();
    return parameters.size() == arity
        && method.getReturnType().getKind() == TypeKind.INT
        && method.getSimpleName().toString().startsWith("compare")
        && interpreter
            .source
            .model()
            .types()
            .isSameType(parameters.get(0).asType(), parameters.get(arity - 1).asType());
  }

  /** Stands in for an order whose code is out of view. Where it puts null is not known. */
  private int lawful(Object a, Object b) {
    Values.dereference(a);
    Values.dereference(b);
    int order = standInOrder(a, b);
    // That a value ties with its like is no assumption.
    if (order != 0 || !(a instanceof Instance || a.equals(b))) {
      interpreter.note(Event.OUTSIDE_ORDER);
    }
    return order;
  }

  private int standInOrder(Object a, Object b) {
    if (a instanceof Instance x && b instanceof Instance y) {
      return x.constant != null
          ? Integer.compare(x.ordinal, y.ordinal)
          : interpreter.environment.order(x, y);
    }
    if (a instanceof Iterable<?> || a.getClass().isArray()) {
      return lexicographic(Values.iterate(a), Values.iterate(b));
    }
    return Integer.signum(Values.compare(a, b));
  }

  private int lexicographic(Iterator<?> a, Iterator<?> b) {
    while (a.hasNext() && b.hasNext()) {
      int order = lawful(Values.fromJdk(a.next()), Values.fromJdk(b.next()));
      if (order != 0) {
        return order;
      }
    }
    return Boolean.compare(a.hasNext(), b.hasNext());
  }
}
