package dev.precept.processor.search;

import dev.precept.processor.interpreter.CodeRepository;
import dev.precept.processor.interpreter.Environment;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Primitives;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The environment of one search: it makes the operands, and whatever the code reads that is
 * unknown.
 */
final class SymbolicEnvironment implements Environment {
  /** The name of the input that an outside order goes by. */
  static final String RANK = "(own order)";

  /** How a made-up member is drawn. Working this out takes longer than drawing it. */
  private record Access(String name, Input.Range range, Input.Freedom freedom) {}

  final Interpreter interpreter;
  final Inputs inputs;

  /** The fields that comparisons have read. */
  final Set<Element> fieldsRead = new LinkedHashSet<>();

  /** The inputs that comparisons have drawn on themselves, and not through a constructor. */
  final Set<Input> inputsRead = new LinkedHashSet<>();

  private final ValueGenerator maker;
  private final TypeMirror operandType;
  private final Map<String, Object> surroundings = new HashMap<>();
  private final Map<String, Access> accesses = new HashMap<>();
  private int making;

  SymbolicEnvironment(
      CodeRepository source,
      TypeMirror operandType,
      Map<String, Object> surroundings,
      boolean constructs,
      long budget) {
    this.interpreter = new Interpreter(source, this, budget);
    this.inputs = new Inputs(surroundings);
    this.maker = new ValueGenerator(interpreter, inputs, constructs);
    this.operandType = operandType;
  }

  /** Throws an {@link Abort} if the program refuses to make such an object. */
  Object operand(Map<Input, Object> choices) {
    inputs.forgetDrawn();
    return interpreter.run(() -> make(operandType, AccessPath.ofOperand(choices)));
  }

  /** Whether a comparison may have seen a surrounding: a variable, or a field of the same name. */
  boolean isRead(Input surrounding) {
    return surrounding.freedom != Input.Freedom.FREE
        || inputsRead.contains(surrounding)
        || surrounding.path.endsWith(".this")
        || fieldsRead.stream()
            .anyMatch(
                f ->
                    f.getEnclosingElement() != null
                        && surrounding.path.contains(
                            f.getEnclosingElement().getSimpleName() + ".this."));
  }

  @Override
  public Object member(Instance owner, Element member, String name, TypeMirror type) {
    if (!(owner.origin() instanceof AccessPath origin)) {
      return pick(owner.constant().map(Element::getSimpleName).orElse(null), name, type);
    }
    Access access =
        accesses.computeIfAbsent(
            origin.path() + "." + name, unused -> accessOf(owner, member, name, type));
    return draw(origin, access, type);
  }

  private Access accessOf(Instance owner, Element member, String name, TypeMirror type) {
    boolean concrete = !member.getModifiers().contains(Modifier.ABSTRACT);
    boolean hidden = concrete && interpreter.source().isInView(owner.element());
    boolean jdk = Hierarchy.isJdk(owner.element());
    TypeKind kind = Primitives.kindOf(type);
    String property = Names.property(name);
    if (hidden || (kind == TypeKind.BOOLEAN && Names.tellsPresence(name))) {
      return new Access(property, Input.Range.SMALL, Input.Freedom.GUESSED);
    }
    Input.Range natural = kind == TypeKind.LONG ? Input.Range.NON_NEGATIVE : Input.Range.SMALL;
    boolean derived = (jdk && kind != TypeKind.BOOLEAN) || name.equals("toString");
    return new Access(
        property,
        jdk || Names.isCount(name) ? natural : Input.Range.ANY,
        derived ? Input.Freedom.RELATED : Input.Freedom.FREE);
  }

  @Override
  public Object function(String name, List<Object> arguments, TypeMirror type) {
    AccessPath operand = null;
    List<String> others = new ArrayList<>();
    for (Object argument : arguments) {
      if (!(argument instanceof Instance instance)) {
        others.add(Rendering.ofPlain(argument).orElseThrow(() -> notUnderstood(name)));
      } else if (instance.constant().isPresent()) {
        others.add(instance.constant().get().getSimpleName().toString());
      } else if (!(instance.origin() instanceof AccessPath origin)) {
        throw notUnderstood(name);
      } else if (AccessPath.isSurrounding(origin.path())) {
        others.add(AccessPath.display(origin.path()));
      } else if (operand == null) {
        operand = origin;
      } else {
        throw notUnderstood(name);
      }
    }
    String call = name + "(" + String.join(", ", others) + ")";
    if (operand == null) {
      return pick(call, name, type);
    }
    Input.Range range = name.endsWith("ashCode") ? Input.Range.ANY : Input.Range.SMALL;
    return draw(operand, new Access(call, range, Input.Freedom.GUESSED), type);
  }

  @Override
  public Object surrounding(String name, TypeMirror type) {
    Object value = surroundings.get(name);
    if (value == null) {
      // The comparator's own constructor says what it may hold, but nothing says so for a variable.
      AccessPath origin =
          name.endsWith(".this")
              ? AccessPath.ofSurrounding(name)
              : AccessPath.ofSurrounding(name).restricted(Input.Range.SMALL, Input.Freedom.RELATED);
      value = make(type, origin);
      surroundings.put(name, value);
    }
    return value;
  }

  @Override
  public int order(Instance a, Instance b) {
    if (interpreter.source().isInView(a.element()) != interpreter.source().isInView(b.element())) {
      // The outside order may ask the object in view, as a delegate does the wrapper around it.
      interpreter.note(Event.GUESS);
    }
    TypeMirror number = interpreter.source().model().types().getPrimitiveType(TypeKind.BYTE);
    // The order of a class in view follows from its fields, whichever way.
    Input.Freedom freedom =
        interpreter.source().isInView(a.element()) ? Input.Freedom.GUESSED : Input.Freedom.FREE;
    Access rank = new Access(RANK, Input.Range.SMALL, freedom);
    int order =
        Byte.compare(
            (Byte) draw(originOf(a), rank, number), (Byte) draw(originOf(b), rank, number));
    return Integer.signum(order != 0 ? order : likeness(a).compareTo(likeness(b)));
  }

  @Override
  public boolean areAlike(Instance a, Instance b) {
    return a.element().equals(b.element()) && likeness(a).equals(likeness(b));
  }

  @Override
  public void testedForNull(Object value) {
    inputs.testedForNull(value);
  }

  @Override
  public void read(Instance owner, Element field) {
    if (making == 0) {
      fieldsRead.add(field);
    }
  }

  private String likeness(Instance instance) {
    AccessPath origin = originOf(instance);
    interpreter.spend(origin.choices().size());
    return AccessPath.isSurrounding(origin.path()) ? origin.path() : origin.likeness().toString();
  }

  private Object draw(AccessPath owner, Access access, TypeMirror type) {
    Object value = owner.members().get(access.name());
    if (value == null) {
      AccessPath origin = owner.member(access.name()).restricted(access.range(), access.freedom());
      int first = inputs.drawn().size();
      value = make(type, origin);
      owner.members().put(access.name(), value);
      if (making == 0) {
        inputsRead.addAll(inputs.drawn().subList(first, inputs.drawn().size()));
      }
    }
    return value;
  }

  /** The result of some function of plain values: the same for the same key, and arbitrary. */
  private Object pick(@Nullable CharSequence key, String name, TypeMirror type) {
    if (Hierarchy.upperBounds(type).stream().anyMatch(this::isComparator)) {
      return surrounding(name + "()", type);
    }
    Optional<Domain> domain = Scalars.domainOf(type);
    if (key == null || domain.isEmpty() || making > 0) {
      throw notUnderstood(name);
    }
    interpreter.note(Event.GUESS);
    List<Object> values = domain.get().simplest();
    return Scalars.fresh(values.get(Math.floorMod(key.toString().hashCode(), values.size())), type);
  }

  private boolean isComparator(TypeElement type) {
    CodeRepository source = interpreter.source();
    return source.methods().isSubtype(type, source.jdkType("java.util.Comparator"));
  }

  private Object make(TypeMirror type, AccessPath origin) {
    making++;
    try {
      return maker.make(type, origin);
    } finally {
      making--;
    }
  }

  private static AccessPath originOf(Instance instance) {
    if (instance.origin() instanceof AccessPath origin) {
      return origin;
    }
    throw new UnsupportedCodeException(
        "an outside order on a new " + Describe.type(instance.element()));
  }

  private static UnsupportedCodeException notUnderstood(String method) {
    return new UnsupportedCodeException("a call to " + method);
  }
}
