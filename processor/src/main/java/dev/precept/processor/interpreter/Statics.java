package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.MethodDef;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * The static fields of one interpreter. A class is initialized only when one of its fields is first
 * used, which spares most classes their loggers and tables.
 */
final class Statics {
  private final Interpreter interpreter;
  private final IdentityHashMap<FieldDef, Object> values = new IdentityHashMap<>();
  private final Set<ClassDef> initialized = new HashSet<>();

  Statics(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  Object get(FieldDef field) {
    Object value = field.constant() != null ? field.constant() : values.get(field);
    if (value == null) {
      initialize(field.owner());
      value = values.get(field);
    }
    return value == null ? Values.initial(field.descriptor()) : value;
  }

  void set(FieldDef field, Object value) {
    initialize(field.owner());
    values.put(field, value);
  }

  private void initialize(ClassDef type) {
    MethodDef initializer = initialized.add(type) ? type.method("<clinit>", "()V") : null;
    if (initializer == null) {
      return;
    }
    Object outcome;
    try {
      outcome = interpreter.inPhase(Trace.Phase.INITIALIZING, () -> interpreter.call(initializer));
    } catch (UnsupportedCodeException | InterpretedException failure) {
      outcome = new Unknown("the static initializer of " + type);
    }
    if (outcome instanceof Unknown) {
      for (FieldDef field : type.fields()) {
        Object value = values.get(field);
        // A table may have been left half filled.
        if (field.isStatic() && (value == null || mayBeUnfinished(field, value))) {
          values.put(field, outcome);
        }
      }
    }
  }

  private static boolean mayBeUnfinished(FieldDef field, Object value) {
    return (value instanceof ArrayValue && !field.name().endsWith("$VALUES"))
        || (value instanceof Instance instance && instance.type().name().startsWith("java/util/"));
  }
}
