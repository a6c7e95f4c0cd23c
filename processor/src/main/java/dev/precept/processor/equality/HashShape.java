package dev.precept.processor.equality;

import dev.precept.processor.generate.Outcome;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Shows that a {@code hashCode} depends only on some keys, each in a way that equal keys share. */
final class HashShape extends SymbolicRun {
  private static final String COMPUTED = "computed";

  /** May be tested and returned, but nothing may be computed from it. */
  private static final String CACHED = "cached";

  private final Set<String> keys;
  private final Set<String> caches = new HashSet<>();

  private HashShape(EqualityMethods methods, Set<String> keys, CodeRepository repository) {
    super(methods.type(), repository);
    this.keys = keys;
    if (keys.stream().allMatch(this::isFinalField)) {
      for (Instruction step : requireKnown(methods.hashMethod().body()).instructions()) {
        if (step.op == Op.PUT_FIELD) {
          caches.add(select(THIS, (FieldRef) step.operand));
        }
      }
    }
  }

  /** A cached hash code goes stale if a key can change. */
  private boolean isFinalField(String key) {
    FieldDef field = type.field(key.substring(1).replaceFirst("\\[.*", ""));
    return field != null && Modifier.isFinal(field.access());
  }

  /** Takes keys as {@link EqualsShape#keysOf} gives them. */
  static void requireWithin(Set<String> keys, EqualityMethods methods, CodeRepository repository) {
    HashShape shape = new HashShape(methods, keys, repository);
    for (Outcome outcome : shape.run(methods.hashMethod(), List.of(THIS), Set.of())) {
      if (!outcome.value.equals(CACHED)) {
        shape.use(outcome.value);
      }
    }
  }

  @Override
  List<Outcome> branch(Instruction step, List<Object> operands, Set<String> facts) {
    require(step.op != Op.IF_SAME && step.op != Op.IF_NOT_SAME);
    // An array is null in both objects or in neither, however its elements are compared.
    if (!(operands.get(0) instanceof String array
        && array.endsWith("[")
        && (isKey(array + "equals") || isKey(array + "deepEquals")))) {
      operands.stream().filter(operand -> !operand.equals(CACHED)).forEach(this::use);
    }
    return List.of(new Outcome(0, facts), new Outcome(1, facts));
  }

  @Override
  List<Outcome> apply(Instruction step, List<Object> operands, Set<String> facts) {
    switch (step.op) {
      case GET_FIELD -> {
        require(operands.get(0).equals(THIS));
        String field = select(THIS, (FieldRef) step.operand);
        return just(caches.contains(field) ? CACHED : field, facts);
      }
      case PUT_FIELD -> {
        require(
            operands.get(0).equals(THIS) && caches.contains(select(THIS, (FieldRef) step.operand)));
        use(operands.get(1));
        return just(COMPUTED, facts);
      }
      case CAST -> {
        return just(operands.get(0), facts);
      }
      case INVOKE -> {
        return call((MethodRef) step.operand, operands, facts);
      }
      default -> {
        require(
            step.op != Op.PUT_STATIC
                && step.op != Op.GET_STATIC
                && step.op != Op.NEW
                && step.op != Op.CONCAT
                && step.op != Op.NEW_LAMBDA);
        operands.forEach(this::use);
        return just(COMPUTED, facts);
      }
    }
  }

  private List<Outcome> call(MethodRef call, List<Object> operands, Set<String> facts) {
    boolean isStatic = call.dispatch() == MethodRef.Dispatch.STATIC;
    if (isStatic
        ? !Descriptors.isJdk(call.owner()) && !LawfulShape.isObjectsClass(call.owner())
        : operands.get(0).equals(THIS)) {
      MethodDef method = resolve(call);
      return method.isAbstract() && operands.size() == 1
          ? just("this." + call.name() + "()", facts)
          : run(method, operands, facts);
    }
    if (call.owner().equals("java/util/Arrays")
        && operands.get(0) instanceof String array
        && array.endsWith("[")) {
      require(
          isKey(array + "equals")
              || (call.name().equals("deepHashCode") && isKey(array + "deepEquals")));
      require(call.name().equals("hashCode") || call.name().equals("deepHashCode"));
      return just(COMPUTED, facts);
    }
    require(
        isStatic
            ? LawfulShape.isObjectsClass(call.owner())
                ? call.name().startsWith("hash")
                : Descriptors.unboxed(Descriptors.ofClass(call.owner())) != 'L'
            : (call.name().equals("hashCode") || call.name().equals("ordinal"))
                && operands.size() == 1);
    operands.forEach(this::use);
    return just(COMPUTED, facts);
  }

  private void use(Object value) {
    require(
        !(value instanceof String name)
            || name.equals(COMPUTED)
            || name.equals(NULL)
            || isKey(name));
  }

  private boolean isKey(String value) {
    return value.startsWith("this.") && keys.contains(value.substring(THIS.length()));
  }
}
