package dev.precept.processor.interpreter;

import dev.precept.processor.model.Hierarchy;
import java.util.HashSet;
import javax.lang.model.element.TypeElement;

/** An exception of the evaluated program. Only its class is known. */
public final class InterpretedException extends AbortException {
  private static final long serialVersionUID = 1L;

  private final HashSet<String> classes = new HashSet<>();

  private InterpretedException() {
    super("an exception");
  }

  static InterpretedException of(Class<?> type) {
    InterpretedException thrown = new InterpretedException();
    for (Class<?> above = type; above != null; above = above.getSuperclass()) {
      thrown.classes.add(above.getCanonicalName());
      for (Class<?> implemented : above.getInterfaces()) {
        thrown.classes.add(implemented.getCanonicalName());
      }
    }
    return thrown;
  }

  static InterpretedException of(TypeElement type) {
    InterpretedException thrown = new InterpretedException();
    Hierarchy.of(type).forEach(above -> thrown.classes.add(above.getQualifiedName().toString()));
    return thrown;
  }

  boolean is(TypeElement type) {
    return classes.contains(type.getQualifiedName().toString());
  }
}
