package dev.precept.processor.interpreter.code;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class as the JVM would see it: with its bridges, hidden fields and hidden parameters. */
public final class ClassDef {
  /**
   * How a class is nested.
   *
   * @param outer the class around it, if any
   * @param simpleName empty for an anonymous class
   * @param members its member classes
   */
  public record Nesting(
      @Nullable String outer, String simpleName, boolean isLocal, List<String> members) {}

  private final String name;
  private final int access;
  private final @Nullable String superName;
  private final List<String> interfaces;
  private final @Nullable String signature;
  private final boolean isJdk;
  private final List<FieldDef> fields = new ArrayList<>();
  private final Map<String, MethodDef> methods = new LinkedHashMap<>();
  private final List<String> permitted = new ArrayList<>();
  private Nesting nesting;

  /**
   * All names are internal ones, such as {@code java/util/Map$Entry}.
   *
   * @param access for a nested class, the flags that its declaration has
   */
  public ClassDef(
      String name,
      int access,
      @Nullable String superName,
      List<String> interfaces,
      @Nullable String signature) {
    this.name = name;
    this.access = access;
    this.superName = superName;
    this.interfaces = interfaces;
    this.signature = signature;
    this.isJdk = Descriptors.isJdk(name);
    this.nesting = new Nesting(null, name.substring(name.lastIndexOf('/') + 1), false, List.of());
  }

  /**
   * Adds a field after those that are there.
   *
   * @param constant the value of a static constant, with a boolean or char as an {@code Integer}
   */
  public FieldDef addField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object constant) {
    FieldDef field = new FieldDef(this, access, name, descriptor, signature, constant);
    fields.add(field);
    return field;
  }

  public void addMethod(MethodDef method) {
    methods.putIfAbsent(method.name() + method.descriptor(), method);
  }

  public void setNesting(Nesting nesting) {
    this.nesting = nesting;
  }

  public void permit(String subclass) {
    permitted.add(subclass);
  }

  public String name() {
    return name;
  }

  public String descriptor() {
    return Descriptors.ofClass(name);
  }

  public String packageName() {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }

  public int access() {
    return access;
  }

  public @Nullable String superName() {
    return superName;
  }

  public List<String> interfaces() {
    return interfaces;
  }

  public Nesting nesting() {
    return nesting;
  }

  /** Empty unless the class is sealed. */
  public List<String> permitted() {
    return permitted;
  }

  public boolean isJdk() {
    return isJdk;
  }

  public boolean isInterface() {
    return Modifier.isInterface(access);
  }

  public boolean isAbstract() {
    return Modifier.isAbstract(access) || isInterface();
  }

  public boolean isEnum() {
    return "java/lang/Enum".equals(superName);
  }

  /** The fields that the class itself declares, static ones too, in order. */
  public List<FieldDef> fields() {
    return fields;
  }

  public Collection<MethodDef> methods() {
    return methods.values();
  }

  public @Nullable MethodDef method(String name, String descriptor) {
    return methods.get(name + descriptor);
  }

  /** Each type parameter's first bound. */
  public Map<String, GenericType> typeParameters() {
    return signature == null ? Map.of() : new SignatureParser(signature).typeParameters();
  }

  /** The superclass and the interfaces, with their type arguments. */
  public List<GenericType> genericSupertypes() {
    if (signature == null) {
      return Stream.concat(Stream.ofNullable(superName), interfaces.stream())
          .map(GenericType::ofClass)
          .toList();
    }
    SignatureParser parser = new SignatureParser(signature);
    parser.typeParameters();
    return parser.types();
  }

  @Override
  public String toString() {
    return Descriptors.display(descriptor());
  }
}
