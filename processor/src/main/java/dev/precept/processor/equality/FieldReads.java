package dev.precept.processor.equality;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The fields of its own object that a method may read, itself or through the methods it calls. */
final class FieldReads {
  private static final int DEEPEST = 4;

  private final LinkedClass type;
  private final Set<FieldDef> fields = new LinkedHashSet<>();
  private final Set<MethodDef> visited = new HashSet<>();

  private FieldReads(LinkedClass type) {
    this.type = type;
  }

  static Set<FieldDef> of(MethodDef method, LinkedClass type) {
    FieldReads reads = new FieldReads(type);
    reads.visit(method, 0);
    return reads.fields;
  }

  static Set<FieldDef> onlyHashed(EqualityMethods methods) {
    Set<FieldDef> hashed = of(methods.hashMethod(), methods.type());
    hashed.removeAll(of(methods.equalsMethod(), methods.type()));
    return hashed;
  }

  /** Whether hashCode reads a field that equals does not, other than one that caches the hash. */
  static boolean hashesMore(EqualityMethods methods, Set<FieldDef> compared) {
    Set<FieldDef> hashed = of(methods.hashMethod(), methods.type());
    hashed.removeAll(compared);
    Body body = methods.hashMethod().body();
    List<Instruction> steps = body == null ? List.of() : body.instructions();
    for (int i = 0; i + 1 < steps.size(); i++) {
      if (steps.get(i).operand instanceof FieldRef field
          && (steps.get(i).op == Op.PUT_FIELD || steps.get(i + 1).op == Op.RETURN)) {
        hashed.removeIf(cache -> cache.name().equals(field.name()));
      }
    }
    // An equals that seems to read nothing leaves the reading to another class.
    return !hashed.isEmpty() && !compared.isEmpty();
  }

  private void visit(MethodDef method, int depth) {
    Body body = depth <= DEEPEST && visited.add(method) ? method.body() : null;
    for (Instruction step : body == null ? List.<Instruction>of() : body.instructions()) {
      if (step.op == Op.GET_FIELD && step.operand instanceof FieldRef named) {
        ancestor(named.owner()).map(owner -> owner.field(named.name())).ifPresent(fields::add);
      } else if (step.operand instanceof MethodRef call
          && !call.owner().equals("java/lang/Object")) {
        ancestor(call.owner())
            .map(
                owner ->
                    (call.dispatch() == MethodRef.Dispatch.VIRTUAL ? type : owner)
                        .method(call.name(), call.descriptor()))
            .ifPresent(callee -> visit(callee, depth + 1));
      }
    }
  }

  private Optional<LinkedClass> ancestor(String name) {
    return type.isSubtypeOf(name)
        ? type.hierarchy().stream().filter(above -> above.name().equals(name)).findFirst()
        : Optional.empty();
  }
}
