package dev.precept.processor.interpreter.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class with its supertypes found: what its objects hold, and which methods they run. */
public final class LinkedClass {
  private final ClassDef definition;
  private final CodeRepository repository;
  private final @Nullable LinkedClass superclass;
  private final List<FieldDef> instanceFields = new ArrayList<>();
  private final Map<String, Optional<MethodDef>> selected = new HashMap<>();
  private @Nullable Map<String, LinkedClass> supertypes;
  private final Set<String> missing = new HashSet<>();

  LinkedClass(ClassDef definition, CodeRepository repository) {
    this.definition = definition;
    this.repository = repository;
    String superName = definition.superName();
    this.superclass = superName == null ? null : repository.find(superName);
    if (superclass != null) {
      instanceFields.addAll(superclass.instanceFields);
    }
    for (FieldDef field : definition.fields()) {
      if (!field.isStatic()) {
        field.place(instanceFields.size());
        instanceFields.add(field);
      }
    }
  }

  public ClassDef definition() {
    return definition;
  }

  public String name() {
    return definition.name();
  }

  public @Nullable LinkedClass superclass() {
    return superclass;
  }

  /** With the inherited ones first, so that each field's index is its slot. */
  public List<FieldDef> instanceFields() {
    return instanceFields;
  }

  /** This class, its superclasses, and then its interfaces. */
  public Collection<LinkedClass> hierarchy() {
    return supertypes().values();
  }

  /** Whether every supertype was found. */
  public boolean isComplete() {
    supertypes();
    return missing.isEmpty();
  }

  public boolean isSubtypeOf(String name) {
    // Most tests are for a class, and need no interface to be read.
    for (LinkedClass type = this; type != null; type = type.superclass) {
      if (type.name().equals(name) || type.definition.interfaces().contains(name)) {
        return true;
      }
    }
    return supertypes().containsKey(name) || missing.contains(name);
  }

  /** The field that the name means here, declared or inherited. */
  public @Nullable FieldDef field(String name) {
    FieldDef own = declaredField(name);
    if (own != null) {
      return own;
    }
    for (LinkedClass type : hierarchy()) {
      FieldDef inherited = type.declaredField(name);
      if (inherited != null) {
        return inherited;
      }
    }
    return null;
  }

  /** The method that a call reaches in this class (JVMS 5.4.6). It may be abstract. */
  public @Nullable MethodDef method(String name, String descriptor) {
    String key = name + descriptor;
    Optional<MethodDef> known = selected.get(key);
    if (known == null) {
      known = Optional.ofNullable(select(name, descriptor));
      selected.put(key, known);
    }
    return known.orElse(null);
  }

  /** What the type variables of {@code declarer} stand for in {@code type}, which is this class. */
  public Map<String, GenericType> bindings(GenericType type, ClassDef declarer) {
    Map<String, GenericType> bindings = new HashMap<>();
    int index = 0;
    for (Map.Entry<String, GenericType> parameter : definition.typeParameters().entrySet()) {
      GenericType argument = type.argument(index++);
      bindings.put(
          parameter.getKey(),
          argument.descriptor().equals(Descriptors.OBJECT) ? parameter.getValue() : argument);
    }
    if (declarer.equals(definition)) {
      return bindings;
    }
    for (GenericType supertype : definition.genericSupertypes()) {
      LinkedClass above = repository.find(supertype.className());
      if (above != null && above.isSubtypeOf(declarer.name()) && !above.isSubtypeOf(name())) {
        return above.bindings(supertype.substitute(bindings), declarer);
      }
    }
    return Map.of();
  }

  private @Nullable FieldDef declaredField(String name) {
    for (FieldDef field : definition.fields()) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    return null;
  }

  private @Nullable MethodDef select(String name, String descriptor) {
    for (LinkedClass type = this; type != null; type = type.superclass) {
      MethodDef declared = type.definition.method(name, descriptor);
      if (declared != null || name.equals("<init>")) {
        return declared;
      }
      if (type.superclass == null && type.definition.superName() != null) {
        return null;
      }
    }
    LinkedClass nearest = null;
    MethodDef found = null;
    for (LinkedClass type : hierarchy()) {
      MethodDef declared = type.definition.method(name, descriptor);
      if (declared == null || declared.isStatic() || declared.isPrivate()) {
        continue;
      }
      if (nearest == null
          || found == null
          || type.isSubtypeOf(nearest.name())
          || (found.isAbstract() && !nearest.isSubtypeOf(type.name()))) {
        nearest = type;
        found = declared;
      }
    }
    return found;
  }

  private Map<String, LinkedClass> supertypes() {
    if (supertypes == null) {
      Map<String, LinkedClass> found = new LinkedHashMap<>();
      List<LinkedClass> pending = new ArrayList<>();
      for (LinkedClass type = this; type != null; type = type.superclass) {
        found.put(type.name(), type);
        pending.add(type);
        if (type.superclass == null && type.definition.superName() != null) {
          missing.add(type.definition.superName());
        }
      }
      for (int next = 0; next < pending.size(); next++) {
        for (String name : pending.get(next).definition.interfaces()) {
          LinkedClass implemented = repository.find(name);
          if (implemented == null) {
            missing.add(name);
          } else if (found.putIfAbsent(name, implemented) == null) {
            pending.add(implemented);
          }
        }
      }
      supertypes = found;
    }
    return supertypes;
  }

  @Override
  public String toString() {
    return definition.toString();
  }
}
