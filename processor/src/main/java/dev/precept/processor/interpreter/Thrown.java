package dev.precept.processor.interpreter;

import dev.precept.processor.model.Hierarchy;
import java.util.HashSet;
import javax.lang.model.element.TypeElement;

/** An exception of the evaluated program. Only its class is known. */
public final class Thrown extends Abort {
  private static final long serialVersionUID = 1L;

  private final HashSet<String> classes = new HashSet<>();

  private Thrown() {
    super("an exception");
  }

  static Thrown of(Class<?> type) {
    Thrown thrown = new Thrown();
    for (Class<?> above = type; above != null; above = above.getSuperclass()) {
      thrown.classes.add(above.getCanonicalName());
      for (Class<?> implemented : above.getInterfaces()) {
        thrown.classes.add(implemented.getCanonicalName());
      }
    }
    return thrown;
  }

  static Thrown of(TypeElement type) {
    Thrown thrown = new Thrown();
    Hierarchy.of(type).forEach(above -> thrown.classes.add(above.getQualifiedName().toString()));
    return thrown;
  }

  boolean is(TypeElement type) {
    return classes.contains(type.getQualifiedName().toString());
  }
}
