package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Lombok;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** One round of annotation processing, as a {@link Step} sees it. */
public final class Round {
  private final Model model;
  private final int number;
  private final Map<String, List<ClassName>> plannedByName;
  private final Map<ClassName, Boolean> existing = new HashMap<>();
  private final Set<String> reserved;

  Round(Model model, int number, List<ClassName> planned) {
    this(model, number, new HashMap<>(), Set.of());
    for (ClassName name : planned) {
      plannedByName.computeIfAbsent(name.simpleName(), unused -> new ArrayList<>()).add(name);
    }
  }

  private Round(
      Model model, int number, Map<String, List<ClassName>> plannedByName, Set<String> reserved) {
    this.model = model;
    this.number = number;
    this.plannedByName = plannedByName;
    this.reserved = reserved;
  }

  /** The same round, in which generated code declares nothing under one of these names. */
  Round reserving(Set<String> names) {
    return new Round(model, number, plannedByName, Set.copyOf(names));
  }

  /** A round that comes after all others, for a plugin check that shares code with a step. */
  public static Round afterAll(Model model) {
    return new Round(model, Integer.MAX_VALUE, List.of());
  }

  public Model model() {
    return model;
  }

  /**
   * Whether Lombok may have members still to add to the type. It adds most in the first round, and
   * those of {@code @Delegate} in the second, in either case perhaps after Precept has run.
   */
  public boolean awaitsLombok(TypeElement type) {
    return number == 1 ? Lombok.mayAddTo(type) : number == 2 && delegates(type);
  }

  private static boolean delegates(TypeElement type) {
    return Hierarchy.of(type).stream()
        .flatMap(each -> each.getEnclosedElements().stream())
        .anyMatch(
            member ->
                Annotations.has(member, "lombok.experimental.Delegate")
                    || Annotations.has(member, "lombok.Delegate"));
  }

  /** Starts naming types for one class that is generated from {@code source}. */
  public TypeNames typeNames(TypeElement source) {
    return new TypeNames(this, source, reserved);
  }

  /**
   * Whether one of the types is unresolved and may come from another processor. Precept's own
   * classes do not count: a type that names its own generated class would wait for ever.
   */
  public boolean awaitsAny(List<? extends TypeMirror> types, TypeElement source) {
    return types.stream()
        .anyMatch(
            type -> Hierarchy.kindOf(type) == TypeKind.ERROR && planned(type, source).isEmpty());
  }

  /** As {@link #awaitsAny}, for all that a class names to forward these methods of the type. */
  public boolean awaitsAnyIn(TypeElement source, List<ExecutableElement> methods) {
    List<TypeMirror> named = TypeParts.ofSupertypes(source);
    named.addAll(TypeParts.ofBounds(source));
    methods.forEach(method -> named.addAll(TypeParts.ofSignature(method)));
    return awaitsAny(named, source);
  }

  /** Whether Precept has that class still to write, in this round or a later one. */
  public boolean plans(ClassName name) {
    return plannedByName.getOrDefault(name.simpleName(), List.of()).contains(name);
  }

  /** Whether there is such a class, or Precept is about to write it. */
  boolean exists(ClassName name, TypeElement source) {
    return plans(name)
        || existing.computeIfAbsent(
            name,
            unused ->
                model
                    .typeNamed(name.canonicalName(), source)
                    .filter(type -> model.packageName(type).equals(name.packageName()))
                    .isPresent());
  }

  /** The class, or member of one, that Precept is about to write and {@code unresolved} names. */
  Optional<ClassName> planned(TypeMirror unresolved, TypeElement source) {
    // An unresolved type has only the name as written: simple, qualified, or with a member.
    List<String> written =
        List.of(Hierarchy.element(unresolved).getQualifiedName().toString().split("\\.", -1));
    for (int i = 0; i < written.size(); i++) {
      List<ClassName> candidates = plannedByName.getOrDefault(written.get(i), List.of());
      String packageName =
          i == 0 ? model.packageName(source) : String.join(".", written.subList(0, i));
      boolean imported = i == 0 && candidates.size() == 1;
      for (ClassName candidate : candidates) {
        if (imported || candidate.packageName().equals(packageName)) {
          ClassName name = candidate;
          for (String member : written.subList(i + 1, written.size())) {
            name = name.nestedClass(member);
          }
          return Optional.of(name);
        }
      }
    }
    return Optional.empty();
  }
}
