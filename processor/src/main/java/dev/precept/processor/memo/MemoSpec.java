package dev.precept.processor.memo;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * The memoizer of a type.
 *
 * @param operations its methods, sorted
 * @param implementable false if a mistake keeps it from implementing the type. It then only stands
 *     in, so that its uses draw no further errors.
 * @param restricted whether any of the methods needs a permission
 */
record MemoSpec(
    TypeElement type, List<Operation> operations, boolean implementable, boolean restricted) {
  /**
   * One method of the memoizer. Without a cache it only calls the delegate.
   *
   * @param conflicted whether it inherits different requirements. That is reported at the
   *     interface, so the generated method is {@code @Unrestricted} and always throws.
   */
  record Operation(
      ExecutableElement method,
      List<TypeMirror> thrown,
      Optional<Cache> cache,
      boolean conflicted) {}

  /**
   * How one method's results are kept.
   *
   * @param fingerprinted the indexes of the parameters that count by their digests
   */
  record Cache(int maximumSize, Set<Integer> fingerprinted) {}
}
