package dev.precept.processor.permission.audit;

import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.Lambda;
import dev.precept.processor.interpreter.code.MethodRef;
import java.util.Optional;

/** Recognises the calls that check a permission, in compiled or translated code. */
final class CheckSites {
  private CheckSites() {}

  /** Empty unless the call is to {@code Access} or {@code PermissionSpecifications}, and checks. */
  static Optional<Need.Kind> kindOf(MethodRef call) {
    return switch (call.owner() + "." + call.name()) {
      case "dev/precept/access/Access.require" -> Optional.of(Need.Kind.REQUIRED);
      case "dev/precept/access/Access.has" -> Optional.of(Need.Kind.ASKED);
      case "dev/precept/spring/PermissionSpecifications.permitted" ->
          Optional.of(Need.Kind.FILTERED);
      default -> Optional.empty();
    };
  }

  /** Whether it is a generated guard that checks anything. */
  static boolean isGuard(ClassDef type) {
    return type.name().endsWith("Guard")
        && type.fields().stream()
            .anyMatch(field -> field.descriptor().equals("Ldev/precept/access/Checkpoint;"));
  }

  /** What the instruction calls, or makes a lambda of. */
  static Optional<MethodRef> calleeOf(Instruction step) {
    return step.operand instanceof Lambda lambda
        ? Optional.of(lambda.target())
        : step.operand instanceof MethodRef call ? Optional.of(call) : Optional.empty();
  }
}
