package dev.precept.processor.interpreter;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * An object of a class that is not one of the JDK's values. The JDK's code may be handed one, so
 * its {@code equals}, {@code compareTo} and the like run the evaluated program's.
 */
@SuppressWarnings({"ComparableAndComparator", "ComparableType"}) // It may stand for any class.
public final class Instance implements Comparable<Object>, Comparator<Object> {
  private final Interpreter interpreter;
  private final TypeMirror type;
  private final TypeElement element;

  final Map<Element, Object> fields = new LinkedHashMap<>();
  final Map<Element, Object> captured = new HashMap<>();
  Object outer = Values.NULL;
  boolean constructed;
  @Nullable Element constant;
  int ordinal;

  private final Set<Element> assigned = new HashSet<>();
  private @Nullable Object origin;
  private boolean canHaveTwin = true;

  /** An object of which nothing is known but its type. */
  public Instance(Interpreter interpreter, TypeMirror type, TypeElement element) {
    this.interpreter = interpreter;
    this.type = type;
    this.element = element;
  }

  public TypeMirror type() {
    return type;
  }

  public TypeElement element() {
    return element;
  }

  /** The enum constant that this is, if any. */
  public Optional<Element> constant() {
    return Optional.ofNullable(constant);
  }

  /** The fields whose values are known. */
  public Map<Element, Object> knownFields() {
    Map<Element, Object> known = new LinkedHashMap<>(fields);
    known.values().removeIf(value -> value == Values.UNKNOWN);
    return known;
  }

  /** Whether an initializer, a constructor or a setter has given the field a value. */
  public boolean isAssigned(Element field) {
    return assigned.contains(field);
  }

  public void set(Element field, Object value) {
    assigned.add(field);
    fields.put(field, value);
  }

  /** Leaves the field's value to the {@link Environment}. */
  public void forget(Element field) {
    fields.put(field, Values.UNKNOWN);
  }

  public static List<VariableElement> constantsOf(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
        .toList();
  }

  /** What the {@link Environment} noted when it made this object. */
  public @Nullable Object origin() {
    return origin;
  }

  /**
   * Notes where the object came from.
   *
   * @param canHaveTwin whether the program is known to be able to make a second object just like it
   */
  public void setOrigin(Object origin, boolean canHaveTwin) {
    this.origin = origin;
    this.canHaveTwin = canHaveTwin;
  }

  boolean canHaveTwin() {
    return canHaveTwin;
  }

  @Override
  public int compareTo(Object other) {
    return (Integer) interpreter.send(this, "java.lang.Comparable", "compareTo", other);
  }

  @Override
  public int compare(Object a, Object b) {
    return (Integer) interpreter.send(this, "java.util.Comparator", "compare", a, b);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return (Boolean) interpreter.send(this, "java.lang.Object", "equals", other);
  }

  @Override
  public int hashCode() {
    return (Integer) interpreter.send(this, "java.lang.Object", "hashCode");
  }

  @Override
  public String toString() {
    return Values.text(interpreter.send(this, "java.lang.Object", "toString"));
  }
}
