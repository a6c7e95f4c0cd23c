package dev.precept.processor.ordering;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Lombok;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.PathReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** What the {@code equals} that Lombok writes for a class compares. */
final class LombokEquality {
  private static final String EQUALS = "lombok.EqualsAndHashCode";
  private static final String INCLUDE = EQUALS + ".Include";
  private static final Set<String> METHODS = Set.of("equals", "hashCode", "canEqual");

  private LombokEquality() {}

  /** The fields that it surely compares, inherited ones first. Empty for any other type. */
  static List<VariableElement> comparedBy(TypeElement type) {
    List<VariableElement> compared = new ArrayList<>();
    for (TypeElement each : Hierarchy.of(type)) {
      if (each.getKind() != ElementKind.CLASS) {
        continue;
      }
      if (writesEquals(each)) {
        compared.addAll(0, ownFields(each));
        if (!option(each, "callSuper", Boolean.class).contains(true)) {
          break;
        }
      } else if (ValueEquality.declarerOfEquals(each).filter(each::equals).isPresent()) {
        break;
      }
    }
    return compared;
  }

  /** The field that a step of a key reads, unless the step computes its value. */
  static Optional<VariableElement> fieldReadBy(Accessor step, TypeElement type) {
    Element member = step.member();
    if (member == null) {
      return Optional.empty();
    }
    return Hierarchy.of(type).stream()
        .flatMap(each -> ElementFilter.fieldsIn(each.getEnclosedElements()).stream())
        .filter(
            field -> {
              String name = field.getSimpleName().toString();
              String title = PathReader.capitalize(name);
              return List.of(name, "get" + title, "is" + title)
                  .contains(member.getSimpleName().toString());
            })
        .findFirst();
  }

  /** Lombok may not have run yet. {@code @Data} and {@code @Value} yield to the user's methods. */
  private static boolean writesEquals(TypeElement type) {
    return Annotations.has(type, EQUALS)
        || ((Annotations.has(type, "lombok.Data") || Annotations.has(type, "lombok.Value"))
            && ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> METHODS.contains(method.getSimpleName().toString()))
                .allMatch(Lombok::wrote));
  }

  private static List<VariableElement> ownFields(TypeElement type) {
    // An included method may stand in for any field.
    if (ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(method -> Annotations.has(method, INCLUDE))) {
      return List.of();
    }
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .filter(field -> field.asType().getKind() != TypeKind.ERROR)
        .filter(field -> isCompared(field, type))
        .toList();
  }

  private static boolean isCompared(VariableElement field, TypeElement type) {
    String name = field.getSimpleName().toString();
    if (Annotations.has(field, EQUALS + ".Exclude")
        || option(type, "exclude", String.class).contains(name)) {
      return false;
    }
    if (Annotations.has(field, INCLUDE) || option(type, "of", String.class).contains(name)) {
      return true;
    }
    boolean listsFields =
        option(type, "onlyExplicitlyIncluded", Boolean.class).contains(true)
            || Annotations.find(type, EQUALS).filter(LombokEquality::hasOf).isPresent();
    return !listsFields
        && !name.startsWith("$")
        && !field.getModifiers().contains(Modifier.TRANSIENT);
  }

  private static boolean hasOf(AnnotationMirror annotation) {
    return annotation.getElementValues().keySet().stream()
        .anyMatch(member -> member.getSimpleName().contentEquals("of"));
  }

  private static <T> List<T> option(TypeElement type, String member, Class<T> kind) {
    return Annotations.find(type, EQUALS)
        .map(annotation -> Annotations.values(annotation, member, kind))
        .orElse(List.of());
  }
}
