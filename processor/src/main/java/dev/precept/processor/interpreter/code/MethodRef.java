package dev.precept.processor.interpreter.code;

import org.jspecify.annotations.Nullable;

/**
 * A method as a call names it.
 *
 * @param target the method itself, if no class lists it, as for the body of a lambda
 */
public record MethodRef(
    Dispatch dispatch, String owner, String name, String descriptor, @Nullable MethodDef target) {
  /** How the method is chosen. */
  public enum Dispatch {
    STATIC,
    /** By the owner, as for a constructor or {@code super.m()}. */
    SPECIAL,
    VIRTUAL
  }

  public MethodRef(Dispatch dispatch, String owner, String name, String descriptor) {
    this(dispatch, owner, name, descriptor, null);
  }

  /** Exactly that method, whatever the receiver. */
  public static MethodRef to(MethodDef method) {
    return new MethodRef(
        method.isStatic() ? Dispatch.STATIC : Dispatch.SPECIAL,
        method.owner().name(),
        method.name(),
        method.descriptor(),
        method);
  }

  public boolean isVoid() {
    return descriptor.endsWith(")V");
  }

  @Override
  public String toString() {
    String type = Descriptors.display(Descriptors.ofClass(owner));
    return name.equals("<init>") ? "new " + type : type + "." + name;
  }
}
