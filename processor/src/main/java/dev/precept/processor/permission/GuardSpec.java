package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Finding;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * The guard of a {@code @Guarded} type.
 *
 * @param operations the guard's methods, sorted
 * @param wraps whether the guard can offer its static wrap method
 * @param clash the warning that it cannot. Only the processor reports it, since it would show twice
 *     in a build tool that runs the processor and the plugin separately.
 */
record GuardSpec(
    TypeElement type,
    List<Operation> operations,
    boolean wraps,
    Optional<Finding> clash,
    List<Finding> findings) {

  /**
   * One method to forward.
   *
   * @param thrown what a call may throw, which is less than the method says if it is inherited
   *     twice
   * @param required empty if a mistake leaves it unknown, and the guard must refuse every call
   */
  record Operation(
      ExecutableElement method, List<TypeMirror> thrown, Optional<MethodRequirement> required) {}
}
