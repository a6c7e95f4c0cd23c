package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates {@code <Type>Slots}, which keeps optional values of a record in one primitive each. The
 * record has a single {@code byte}, {@code short}, {@code char}, {@code int} or {@code long}.
 *
 * <p>The primitive is the narrowest that has more values than the range. A value is packed by a
 * cast to that primitive, and "absent" is {@code min - 1} after the same cast. Packed values may be
 * stored, because no release changes this encoding.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface CompactOptional {
  /** The least value. Changing it changes how "absent" is packed, so stored data must follow. */
  long min();

  /** The greatest value. Raising it keeps packed values valid while the primitive is the same. */
  long max();
}
