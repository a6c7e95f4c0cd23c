package dev.precept.processor.search.input;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import java.math.BigDecimal;
import java.time.Period;
import java.time.ZoneId;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes plain values as a message shows them. */
public final class Literals {
  private Literals() {}

  /** Empty if the value has parts, or no text that is the same in every run. */
  @SuppressWarnings("JavaUtilDate")
  public static Optional<String> of(Object held, String descriptor) {
    Object value =
        Descriptors.isPrimitive(descriptor) ? Values.box(held, descriptor.charAt(0)) : held;
    if (value == Values.NULL) {
      return Optional.of("null");
    } else if (value instanceof CharSequence text) {
      return Optional.of(Text.quote(text.toString()));
    } else if (value instanceof Character character) {
      return Optional.of("'" + character + "'");
    } else if (value instanceof Date date) {
      return Optional.of(date.toInstant().toString());
    } else if (value instanceof BigDecimal decimal) {
      return Optional.of(decimal.toPlainString());
    } else if (value instanceof ClassObject type) {
      return Optional.of(Descriptors.display(type.descriptor()) + ".class");
    } else if (value instanceof Instance instance) {
      return nameOfConstant(instance);
    }
    boolean plain =
        value instanceof Comparable<?>
            || value instanceof Locale
            || value instanceof ZoneId
            || value instanceof Period
            || value instanceof Pattern;
    return plain ? Optional.of(value.toString()) : Optional.empty();
  }

  private static Optional<String> nameOfConstant(Instance instance) {
    List<FieldDef> fields = instance.type().instanceFields();
    return !fields.isEmpty()
            && fields.get(0).owner().name().equals("java/lang/Enum")
            && instance.get(fields.get(0)) instanceof String name
        ? Optional.of(name)
        : Optional.empty();
  }
}
