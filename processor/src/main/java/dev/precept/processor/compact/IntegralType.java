package dev.precept.processor.compact;

import com.palantir.javapoet.TypeName;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** Java's integral types. */
enum IntegralType {
  BYTE(TypeKind.BYTE, TypeName.BYTE, Byte.MIN_VALUE, Byte.MAX_VALUE),
  SHORT(TypeKind.SHORT, TypeName.SHORT, Short.MIN_VALUE, Short.MAX_VALUE),
  CHAR(TypeKind.CHAR, TypeName.CHAR, Character.MIN_VALUE, Character.MAX_VALUE),
  INT(TypeKind.INT, TypeName.INT, Integer.MIN_VALUE, Integer.MAX_VALUE),
  LONG(TypeKind.LONG, TypeName.LONG, Long.MIN_VALUE, Long.MAX_VALUE);

  private final TypeKind kind;

  @SuppressWarnings("ImmutableEnumChecker") // JavaPoet's names only cache their own text.
  private final TypeName typeName;

  private final long min;
  private final long max;

  IntegralType(TypeKind kind, TypeName typeName, long min, long max) {
    this.kind = kind;
    this.typeName = typeName;
    this.min = min;
    this.max = max;
  }

  static Optional<IntegralType> of(TypeKind kind) {
    return Stream.of(values()).filter(integral -> integral.kind == kind).findFirst();
  }

  TypeName typeName() {
    return typeName;
  }

  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  long min() {
    return min;
  }

  long max() {
    return max;
  }

  boolean contains(long value) {
    return min <= value && value <= max;
  }

  /** Ones in as many low bits as the type has. */
  long mask() {
    return max - min;
  }

  /** What a cast to this type makes of the value. */
  long cast(long value) {
    return min + ((value - min) & mask());
  }
}
