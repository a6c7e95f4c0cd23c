package dev.precept.processor.interpreter.code;

import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** A field of a {@link ClassDef}. */
public final class FieldDef {
  private final ClassDef owner;
  private final int access;
  private final String name;
  private final String descriptor;
  private final @Nullable String signature;
  private final @Nullable Object constant;
  private int slot = -1;

  FieldDef(
      ClassDef owner,
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object constant) {
    this.owner = owner;
    this.access = access;
    this.name = name;
    this.descriptor = descriptor;
    this.signature = signature;
    this.constant = constant instanceof String text ? text.intern() : constant;
  }

  public ClassDef owner() {
    return owner;
  }

  public int access() {
    return access;
  }

  public boolean isStatic() {
    return Modifier.isStatic(access);
  }

  public String name() {
    return name;
  }

  public String descriptor() {
    return descriptor;
  }

  public GenericType type() {
    return signature == null
        ? GenericType.of(descriptor)
        : GenericType.parse(signature).erasingTo(descriptor);
  }

  public @Nullable Object constant() {
    return constant;
  }

  /** Its index among an object's fields, once its class is linked. */
  public int slot() {
    return slot;
  }

  void place(int index) {
    slot = index;
  }

  @Override
  public String toString() {
    return owner + "." + name;
  }
}
