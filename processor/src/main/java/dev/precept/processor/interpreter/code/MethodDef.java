package dev.precept.processor.interpreter.code;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A method, constructor or static initializer. Its body is translated when it is first needed. */
public final class MethodDef {
  private final ClassDef owner;
  private final int access;
  private final String name;
  private final String descriptor;
  private final @Nullable String signature;
  private @Nullable Supplier<@Nullable Body> translation;
  private @Nullable Body body;
  private @Nullable Object source;

  /**
   * @param translation gives null if the method has no code
   */
  public MethodDef(
      ClassDef owner,
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      Supplier<@Nullable Body> translation) {
    this.owner = owner;
    this.access = access;
    this.name = name;
    this.descriptor = descriptor;
    this.signature = signature;
    this.translation = translation;
  }

  public ClassDef owner() {
    return owner;
  }

  public int access() {
    return access;
  }

  public String name() {
    return name;
  }

  public String descriptor() {
    return descriptor;
  }

  public boolean isStatic() {
    return Modifier.isStatic(access);
  }

  public boolean isAbstract() {
    return Modifier.isAbstract(access);
  }

  public boolean isPrivate() {
    return Modifier.isPrivate(access);
  }

  public boolean isSynthetic() {
    return (access & AccessFlags.SYNTHETIC) != 0;
  }

  public boolean isConstructor() {
    return name.equals("<init>");
  }

  /** Null if the method is abstract or native, or if its class file holds no code. */
  public @Nullable Body body() {
    if (translation != null) {
      Supplier<@Nullable Body> pending = translation;
      translation = null;
      body = pending.get();
    }
    return body;
  }

  /**
   * The tree or the compiled {@link Lambda} that this came from. The interpreter never looks
   * inside.
   */
  public @Nullable Object source() {
    return source;
  }

  public void setSource(@Nullable Object source) {
    this.source = source;
  }

  public List<GenericType> parameterTypes() {
    List<GenericType> types = types();
    return types.subList(0, types.size() - 1);
  }

  public GenericType resultType() {
    List<GenericType> types = types();
    return types.get(types.size() - 1);
  }

  private List<GenericType> types() {
    List<String> erased = Descriptors.parameters(descriptor);
    erased.add(Descriptors.result(descriptor));
    List<GenericType> written = List.of();
    Map<String, GenericType> bounds = Map.of();
    if (signature != null) {
      SignatureParser parser = new SignatureParser(signature);
      bounds = parser.typeParameters();
      written = parser.types();
    }
    // A signature may leave out a constructor's hidden parameters, of which one leads.
    int hidden = erased.size() - written.size();
    List<GenericType> types = new ArrayList<>();
    for (int i = 0; i < erased.size(); i++) {
      types.add(
          i >= hidden
                  && (hidden == 0 || (hidden == 1 && isConstructor() && !owner.nesting().isLocal()))
              ? written.get(i - hidden).erasingTo(erased.get(i)).substitute(bounds)
              : GenericType.of(erased.get(i)));
    }
    return types;
  }

  @Override
  public String toString() {
    return isConstructor() ? "new " + owner : owner + "." + name;
  }
}
