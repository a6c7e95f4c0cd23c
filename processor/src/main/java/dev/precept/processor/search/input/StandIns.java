package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Answers the calls that have no code, as some lawful implementation might. */
final class StandIns {
  /** The name of the made-up number that an order with no code goes by. */
  private static final String RANK = "(own order)";

  private static final int MOST_MEMBERS = 24;
  private static final Set<String> COUNTS =
      Set.of(
          "size",
          "length",
          "count",
          "index",
          "ordinal",
          "position",
          "offset",
          "line",
          "number",
          "column",
          "depth",
          "level",
          "arity",
          "width",
          "height",
          "year",
          "month",
          "day",
          "hour",
          "minute",
          "second",
          "major",
          "minor",
          "patch");

  private final Interpreter interpreter;
  private final ValueGenerator generator;
  private final Inputs inputs;
  private final Set<AccessPath> guessesRead = new LinkedHashSet<>();

  StandIns(Interpreter interpreter, ValueGenerator generator, Inputs inputs) {
    this.interpreter = interpreter;
    this.generator = generator;
    this.inputs = inputs;
  }

  Set<AccessPath> guessesRead() {
    return guessesRead;
  }

  Object call(Instance receiver, MethodDef method, Object[] arguments) {
    Construction node = (Construction) Objects.requireNonNull(receiver.origin());
    String signature = method.name() + method.descriptor();
    if (method.descriptor().endsWith(")V")) {
      return Values.NULL;
    } else if (signature.equals("equals(Ljava/lang/Object;)Z")) {
      return Values.of(areAlike(receiver, Values.known(arguments[1])));
    } else if (method.name().equals("compareTo")
        && arguments.length == 2
        && method.descriptor().endsWith(")I")) {
      return someOrder(receiver, arguments[1], true);
    } else if (method.name().equals("compare")
        && arguments.length == 3
        && method.descriptor().endsWith(")I")) {
      return someOrder(arguments[1], arguments[2], false);
    } else if (method.name().equals("clone")) {
      return receiver;
    }
    if (signature.equals("hashCode()I")
        && node.answers().size() > (node.answers().containsKey("hashCode") ? 1 : 0)) {
      // A real hash code follows from the object's other values in some way.
      interpreter.trace().note(Event.ASSUMED_LAWFUL);
    }
    GenericType result = resultOf(method, receiver, node, arguments);
    if (arguments.length == 1) {
      return ask(
          node, property(method.name()), new AccessPath.Member(result, originOf(method, receiver)));
    }
    return function(
        node, method, arguments, new AccessPath.Member(result, originOf(method, receiver)));
  }

  Object unknownField(Instance owner, FieldDef field) {
    Construction node = (Construction) Objects.requireNonNull(owner.origin());
    GenericType type = field.type().substitute(owner.type().bindings(node.type, field.owner()));
    return ask(node, field.name(), new AccessPath.Member(type, Input.Origin.GUESS));
  }

  /** A method such as {@code getAnnotation} returns the class that it is given. */
  private static GenericType resultOf(
      MethodDef method, Instance receiver, Construction node, Object[] arguments) {
    boolean isGeneric =
        arguments.length == 2
            && method.descriptor().startsWith("(Ljava/lang/Class;)")
            && method.descriptor().contains(")Ljava/lang/");
    return isGeneric
            && !method.descriptor().endsWith("String;")
            && arguments[1] instanceof ClassObject type
        ? GenericType.of(type.descriptor())
        : method.resultType().substitute(receiver.type().bindings(node.type, method.owner()));
  }

  /** With no code to read, the last word of a method's name is all that says what it may return. */
  private static Input.Origin originOf(MethodDef method, Instance receiver) {
    String name = method.name();
    if (name.equals("hashCode")) {
      return Input.Origin.ABSTRACT_METHOD;
    } else if (receiver.isOpaque()
        || name.equals("toString")
        || (method.owner().isJdk() && !method.owner().name().startsWith("java/util/function/"))) {
      return Input.Origin.OPAQUE_METHOD;
    }
    int word = name.length() - 1;
    while (word > 0 && !Character.isUpperCase(name.charAt(word))) {
      word--;
    }
    return COUNTS.contains(name.substring(word).toLowerCase(Locale.ROOT))
        ? Input.Origin.COUNT
        : Input.Origin.ABSTRACT_METHOD;
  }

  /** "age" for {@code getAge}. */
  private static String property(String method) {
    int prefix = method.startsWith("get") ? 3 : method.startsWith("is") ? 2 : 0;
    return prefix > 0 && method.length() > prefix && Character.isUpperCase(method.charAt(prefix))
        ? Character.toLowerCase(method.charAt(prefix)) + method.substring(prefix + 1)
        : method;
  }

  /** The result belongs to the one operand that the call involves, or else to the receiver. */
  private Object function(
      Construction receiver, MethodDef method, Object[] arguments, AccessPath.Member result) {
    if (arguments.length > 2 && Descriptors.isPrimitive(result.type().descriptor())) {
      // A function of two values, such as a distance, has laws of its own that are not known.
      interpreter.trace().note(Event.GUESS);
    }
    Construction owner = receiver;
    StringJoiner call = new StringJoiner(", ", method.name() + "(", ")");
    List<String> parameters = Descriptors.parameters(method.descriptor());
    for (int i = 1; i < arguments.length; i++) {
      Object argument = Values.known(arguments[i]);
      Optional<String> plain = Literals.of(argument, parameters.get(i - 1));
      if (plain.isPresent()) {
        call.add(plain.get());
      } else if (argument instanceof Instance instance
          && instance.origin() instanceof Construction node
          && (node.path.isSetting() || owner.path.isSetting())) {
        call.add(node.path.isSetting() ? node.path.name : "this");
        owner = node.path.isSetting() ? owner : node;
      } else {
        throw new UnsupportedCodeException("a call to " + method + ", which has no code");
      }
    }
    return ask(
        owner, owner == receiver ? call.toString() : receiver.path.name + "." + call, result);
  }

  private Object ask(Construction owner, String call, AccessPath.Member member) {
    if (!owner.path.members.containsKey(call)) {
      if (owner.path.members.size() >= MOST_MEMBERS) {
        throw new UnsupportedCodeException("many different calls to methods that have no code");
      }
      owner.path.members.put(call, member);
      inputs.learnt();
    }
    Construction answer = owner.answers().get(call);
    if (answer == null) {
      generator.later(() -> generator.answer(owner, call, member));
      answer = Objects.requireNonNull(owner.answers().get(call));
    }
    inputs.noteAsked(answer);
    if (member.origin() == Input.Origin.GUESS) {
      guessesRead.add(answer.path);
    }
    return answer.value;
  }

  private boolean areAlike(Instance a, Object b) {
    if (a == b || b == Values.NULL) {
      return a == b;
    }
    boolean alike =
        b instanceof Instance other
            && other.type() == a.type()
            && other.origin() != null
            && likeness(a).equals(likeness(other));
    if (!alike) {
      interpreter.trace().note(Event.ASSUMED_LAWFUL);
    }
    return alike;
  }

  private String likeness(Instance instance) {
    Construction node = (Construction) Objects.requireNonNull(instance.origin());
    interpreter.budget().spend(4L * node.choices.inputs().size());
    return node.likeness();
  }

  /**
   * Only values that are alike tie. Where such an order puts null is not known.
   *
   * @param isOwn whether the method with no code is the first value's own {@code compareTo}
   */
  private int someOrder(Object first, Object second, boolean isOwn) {
    Object a = Values.known(first);
    Object b = Values.known(second);
    if (a == Values.NULL || b == Values.NULL) {
      throw interpreter.exception("java/lang/NullPointerException");
    }
    int order;
    if (a instanceof Instance x
        && b instanceof Instance y
        && x.origin() != null
        && y.origin() != null) {
      if (x.type() != y.type()) {
        // The order with no code may ask the other object, as a delegate asks its wrapper.
        interpreter.trace().note(Event.GUESS);
      }
      order = Integer.compare(rank(x), rank(y));
      order = order != 0 ? order : Integer.signum(likeness(x).compareTo(likeness(y)));
    } else if (a instanceof Instance standIn
        && (isOwn || standIn.type().definition().isAbstract())) {
      throw new UnsupportedCodeException("the order of " + standIn.type() + ", which has no code");
    } else {
      order =
          Integer.signum(
              Interpreter.toInt(
                  interpreter.callVirtual("compareTo", "(Ljava/lang/Object;)I", a, b)));
    }
    if (order != 0) {
      interpreter.trace().note(Event.ASSUMED_LAWFUL);
    }
    return order;
  }

  private int rank(Instance instance) {
    Construction node = (Construction) Objects.requireNonNull(instance.origin());
    return (Integer)
        ask(node, RANK, new AccessPath.Member(GenericType.of("B"), Input.Origin.COUNT));
  }
}
