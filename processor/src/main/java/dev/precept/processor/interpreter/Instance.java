package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import org.jspecify.annotations.Nullable;

/** An object whose methods are interpreted. */
public final class Instance {
  private final LinkedClass type;
  // Null stands for a field that nothing has assigned.
  private final @Nullable Object[] fields;
  private @Nullable Object origin;
  private @Nullable Object nativeState;
  private boolean opaque;

  public Instance(LinkedClass type) {
    this.type = type;
    this.fields = new Object[type.instanceFields().size()];
  }

  public LinkedClass type() {
    return type;
  }

  public Object get(FieldDef field) {
    Object value = fields[field.slot()];
    return value == null ? Values.initial(field.descriptor()) : value;
  }

  public void set(FieldDef field, Object value) {
    fields[field.slot()] = value;
  }

  public boolean has(FieldDef field) {
    int slot = field.slot();
    return slot >= 0 && slot < fields.length && type.instanceFields().get(slot).equals(field);
  }

  public boolean isAssigned(FieldDef field) {
    return fields[field.slot()] != null;
  }

  /** What {@code Object.clone} makes. */
  public Instance copy() {
    Instance copy = new Instance(type);
    System.arraycopy(fields, 0, copy.fields, 0, fields.length);
    copy.origin = origin;
    copy.opaque = opaque;
    return copy;
  }

  /** What the {@link Environment} noted when it made this object as an input. */
  public @Nullable Object origin() {
    return origin;
  }

  public void setOrigin(Object origin) {
    this.origin = origin;
  }

  /** Whether none of its methods are run, so that the {@link Environment} answers for all. */
  public boolean isOpaque() {
    return opaque;
  }

  public void makeOpaque() {
    opaque = true;
  }

  /** What a {@link NativeMethod} keeps for this object, such as a thread-local's value. */
  public @Nullable Object nativeState() {
    return nativeState;
  }

  public void setNativeState(@Nullable Object nativeState) {
    this.nativeState = nativeState;
  }
}
