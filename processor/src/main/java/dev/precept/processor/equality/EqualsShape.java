package dev.precept.processor.equality;

import dev.precept.processor.generate.Outcome;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Shows that an {@code equals} is true exactly if the argument has the right type and a fixed set
 * of keys are the same in both objects. A key is a field, or a getter that has no code here.
 */
final class EqualsShape extends SymbolicRun {
  private static final String THAT = "that";
  private static final String NOT_ZERO = "not zero";

  // The facts. The last three are followed by a key or a value.
  private static final String IDENTICAL = "identical";
  private static final String DIFFERENT = "different";
  private static final String HAS_TYPE = "has type";
  private static final String SAME = "same ";
  private static final String IS_NULL = "null ";
  private static final String NOT_NULL = "not null ";

  private final Set<String> testedTypes = new HashSet<>();
  private final Map<String, String> keyTypes = new HashMap<>();
  private final Predicate<MethodDef> isEquivalence;

  private EqualsShape(
      LinkedClass type, CodeRepository repository, Predicate<MethodDef> isEquivalence) {
    super(type, repository);
    this.isEquivalence = isEquivalence;
  }

  /**
   * The keys. That of an array ends in the method that compares it, as in {@code .cells[equals}.
   */
  static Set<String> keysOf(
      EqualityMethods methods, CodeRepository repository, Predicate<MethodDef> isEquivalence) {
    EqualsShape shape = new EqualsShape(methods.type(), repository, isEquivalence);
    Set<String> keys = null;
    for (Outcome outcome :
        shape.run(methods.equalsMethod(), List.of(THIS, THAT), Set.of(NOT_NULL + THIS))) {
      boolean isTrue = outcome.value.equals(1);
      require(isTrue != outcome.facts.contains(DIFFERENT) && (isTrue || outcome.value.equals(0)));
      if (isTrue && !outcome.facts.contains(IDENTICAL)) {
        Set<String> same = new HashSet<>();
        outcome.facts.stream()
            .filter(fact -> fact.startsWith(SAME))
            .forEach(fact -> same.add(fact.substring(SAME.length())));
        require(outcome.facts.contains(HAS_TYPE) && (keys == null || keys.equals(same)));
        keys = same;
      }
    }
    // With instanceof, an object of a superclass may equal one of this class and not the reverse.
    require(methods.concreteSuperclasses().isEmpty() || shape.testedTypes.isEmpty());
    return keys == null ? Set.of() : keys;
  }

  @Override
  List<Outcome> branch(Instruction step, List<Object> operands, Set<String> facts) {
    Object left = operands.get(0);
    boolean jumpsIfSame =
        step.op == Op.IF_SAME || step.op == Op.IF_NULL || step.operand == Relation.EQUAL;
    require(
        !(step.operand instanceof Relation)
            || step.operand == Relation.EQUAL
            || step.operand == Relation.NOT_EQUAL);
    Object right = operands.size() > 1 ? operands.get(1) : step.op == Op.IF ? (Object) 0 : NULL;
    List<Outcome> outcomes = new ArrayList<>();
    for (Outcome same :
        step.op == Op.IF || step.op == Op.IF_COMPARE
            ? compareInts(left, right, facts)
            : compareReferences(left, right, facts)) {
      outcomes.add(new Outcome(same.value.equals(1) == jumpsIfSame ? 1 : 0, same.facts));
    }
    return outcomes;
  }

  private List<Outcome> compareInts(Object left, Object right, Set<String> facts) {
    if (left instanceof Integer || left.equals(NOT_ZERO)) {
      require(right.equals(0) || (left instanceof Integer && right instanceof Integer));
      return just(left.equals(right) ? 1 : 0, facts);
    }
    return compareKey(keyOf(left, right), facts);
  }

  private List<Outcome> compareReferences(Object left, Object right, Set<String> facts) {
    if (left.equals(NULL) || right.equals(NULL)) {
      return testForNull(left.equals(NULL) ? right : left, facts);
    } else if (Set.of(THIS, THAT).equals(new HashSet<>(List.of(left, right)))) {
      return facts.contains(DIFFERENT)
          ? just(0, facts)
          : List.of(new Outcome(1, with(facts, IDENTICAL)), new Outcome(0, facts));
    } else if (left.equals("that#class") || right.equals("that#class")) {
      Object other = left.equals("that#class") ? right : left;
      require(other.equals("this#class"));
      return testType(facts);
    }
    // Two references that are not the same may still be equal, which a later call finds out.
    String key = keyOf(left, right);
    return List.of(
        new Outcome(1, confirming(key, facts)),
        new Outcome(0, isCanonical(key) ? different(facts) : facts));
  }

  private List<Outcome> testForNull(Object value, Set<String> facts) {
    require(value instanceof String);
    if (facts.contains(NOT_NULL + value) || facts.contains(IS_NULL + value)) {
      return just(facts.contains(IS_NULL + value) ? 1 : 0, facts);
    }
    return List.of(
        new Outcome(1, learning((String) value, true, facts)),
        new Outcome(0, learning((String) value, false, facts)));
  }

  private static Set<String> learning(String value, boolean isNull, Set<String> facts) {
    if (value.equals(THAT)) {
      return isNull ? different(facts) : with(facts, NOT_NULL + THAT);
    }
    require(value.startsWith("this.") || value.startsWith("that."));
    String key = value.substring(THIS.length());
    String mirror = (value.startsWith(THIS) ? THAT : THIS) + key;
    if (facts.contains((isNull ? NOT_NULL : IS_NULL) + mirror)) {
      return different(facts);
    }
    return isNull && facts.contains(IS_NULL + mirror)
        ? confirming(key, facts)
        : with(facts, (isNull ? IS_NULL : NOT_NULL) + value);
  }

  private static List<Outcome> testType(Set<String> facts) {
    return facts.contains(HAS_TYPE)
        ? just(1, facts)
        : List.of(
            new Outcome(1, with(with(facts, HAS_TYPE), NOT_NULL + THAT)),
            new Outcome(0, different(facts)));
  }

  @Override
  List<Outcome> apply(Instruction step, List<Object> operands, Set<String> facts) {
    Object first = operands.isEmpty() ? NULL : operands.get(0);
    switch (step.op) {
      case INSTANCE_OF -> {
        require(type.isSubtypeOf(Descriptors.className((String) step.operand)));
        if (first.equals(THIS)) {
          return just(1, facts);
        }
        testedTypes.add((String) step.operand);
        require(first.equals(THAT) && testedTypes.size() == 1);
        return testType(facts);
      }
      case CAST -> {
        require(
            !first.equals(THAT)
                || (facts.contains(HAS_TYPE)
                    && (testedTypes.isEmpty() || testedTypes.contains(step.operand))));
        return just(first, facts);
      }
      case GET_FIELD -> {
        require(first.equals(THIS) || (first.equals(THAT) && facts.contains(HAS_TYPE)));
        FieldRef field = (FieldRef) step.operand;
        return just(noting(select(first, field), field.descriptor()), facts);
      }
      case COMPARE -> {
        String key = keyOf(first, operands.get(1));
        // On a float, == is false for NaN and true for 0.0 and -0.0, so only a search can judge it.
        require(!List.of("F", "D").contains(keyTypes.getOrDefault(key, "")));
        return asSign(compareKey(key, facts));
      }
      default -> {
        require(step.op == Op.INVOKE);
        return call((MethodRef) step.operand, operands, facts);
      }
    }
  }

  private String noting(String value, String descriptor) {
    keyTypes.put(value.substring(THIS.length()), descriptor);
    return value;
  }

  /** Whether equal values of the key are always one object. */
  private boolean isCanonical(String key) {
    String descriptor = keyTypes.getOrDefault(key, Descriptors.OBJECT);
    return descriptor.equals("Ljava/lang/Class;")
        || repository.isAssignable(descriptor, "Ljava/lang/Enum;");
  }

  private List<Outcome> call(MethodRef call, List<Object> operands, Set<String> facts) {
    boolean isStatic = call.dispatch() == MethodRef.Dispatch.STATIC;
    Object first = operands.isEmpty() ? NULL : operands.get(0);
    if (!isStatic && (first.equals(THIS) || first.equals(THAT))) {
      return onOperand(call, operands, facts);
    } else if (!isStatic && first instanceof String value && value.endsWith("#class")) {
      require(call.name().equals("equals"));
      return compareReferences(first, operands.get(1), facts);
    }
    String name = call.name();
    if (!isStatic || LawfulShape.isObjectsClass(call.owner())) {
      require(
          operands.size() == 2
              && (isStatic
                  ? name.startsWith("equal")
                  : name.equals("equals") && call.descriptor().equals(EqualityMethods.EQUALS)));
      return compareKey(keyOf(first, operands.get(1)), facts);
    } else if (call.owner().equals("java/util/Arrays")
        && (name.equals("equals") || name.equals("deepEquals"))) {
      return compareKey(keyOf(first, operands.get(1)) + name, facts);
    } else if (call.owner().startsWith("java/lang/") && name.equals("compare")) {
      return asSign(compareKey(keyOf(first, operands.get(1)), facts));
    } else if (name.equals("doubleToLongBits") || name.equals("floatToIntBits")) {
      require(call.owner().startsWith("java/lang/") && first instanceof String);
      return just(noting((String) first, "J"), facts);
    }
    require(!Descriptors.isJdk(call.owner()));
    return throughHelper(resolve(call), operands, facts);
  }

  /** A helper that takes values for equal when they are not makes a key that may not be hashed. */
  private List<Outcome> throughHelper(MethodDef helper, List<Object> operands, Set<String> facts) {
    if (operands.size() != 2 || operands.contains(THIS) || !helper.descriptor().endsWith(")Z")) {
      return run(helper, operands, facts);
    }
    String key = keyOf(operands.get(0), operands.get(1));
    if (isExact(helper, operands, key)) {
      return compareKey(key, facts);
    }
    require(isEquivalence.test(helper));
    return compareKey(key + " by " + helper, facts);
  }

  private boolean isExact(MethodDef helper, List<Object> operands, String key) {
    try {
      return run(helper, operands, Set.of()).stream()
          .allMatch(
              outcome ->
                  outcome.value.equals(1)
                      ? outcome.facts.contains(SAME + key) && !outcome.facts.contains(DIFFERENT)
                      : outcome.facts.contains(DIFFERENT));
    } catch (Unrecognised unusual) {
      return false;
    }
  }

  private List<Outcome> onOperand(MethodRef call, List<Object> operands, Set<String> facts) {
    Object receiver = operands.get(0);
    require(facts.contains(NOT_NULL + receiver));
    if (call.name().equals("getClass")) {
      return just(receiver + "#class", facts);
    }
    require(receiver.equals(THIS) || facts.contains(HAS_TYPE));
    MethodDef method = resolve(call);
    if (method.isAbstract() && operands.size() == 1) {
      return just(
          noting(receiver + "." + call.name() + "()", Descriptors.result(call.descriptor())),
          facts);
    }
    return run(method, operands, facts);
  }

  /** The key that the two values are of, one for each object. */
  private static String keyOf(Object left, Object right) {
    require(
        left instanceof String a
            && right instanceof String b
            && a.startsWith(".", THIS.length())
            && b.startsWith(".", THIS.length()));
    String a = (String) left;
    String b = (String) right;
    require(!a.equals(b) && a.substring(THIS.length()).equals(b.substring(THIS.length())));
    return a.substring(THIS.length());
  }

  private static List<Outcome> compareKey(String key, Set<String> facts) {
    return List.of(new Outcome(1, confirming(key, facts)), new Outcome(0, different(facts)));
  }

  private static List<Outcome> asSign(List<Outcome> same) {
    return List.of(new Outcome(0, same.get(0).facts), new Outcome(NOT_ZERO, same.get(1).facts));
  }

  private static Set<String> confirming(String key, Set<String> facts) {
    Set<String> more = with(facts, SAME + key);
    more.removeAll(
        List.of(
            IS_NULL + THIS + key,
            IS_NULL + THAT + key,
            NOT_NULL + THIS + key,
            NOT_NULL + THAT + key));
    return more;
  }

  /** Nothing else matters any more, which lets all such paths meet. */
  private static Set<String> different(Set<String> facts) {
    Set<String> kept = with(facts, DIFFERENT);
    kept.removeIf(fact -> fact.startsWith(SAME) || fact.contains("."));
    return kept;
  }

  private static Set<String> with(Set<String> facts, String fact) {
    Set<String> more = new HashSet<>(facts);
    more.add(fact);
    return more;
  }
}
