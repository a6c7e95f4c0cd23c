package dev.precept.processor.concept;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Checks that a type claims each {@code @Concept(explicit = true)}, as the runtime does. */
final class ExplicitConcepts {
  private ExplicitConcepts() {}

  /** The explicit ones among the concept and those that it refines, nearest first. */
  static List<TypeElement> in(TypeElement concept) {
    return Hierarchy.of(concept).stream()
        .filter(
            each ->
                Annotations.find(each, ConceptAnnotations.CONCEPT)
                    .filter(
                        marked ->
                            Annotations.values(marked, "explicit", Boolean.class).contains(true))
                    .isPresent())
        .toList();
  }

  static Optional<Mismatch> mismatchOf(TypeMirror type, TypeElement concept, Model model) {
    return in(concept).stream()
        .filter(explicit -> !claims(type, explicit) && !customizes(explicit, type, model.types()))
        .findFirst()
        .map(
            explicit ->
                new Mismatch(
                    List.of(
                        "it has the methods, but "
                            + Describe.type(explicit)
                            + " is explicit, and "
                            + Describe.type(type)
                            + " does not claim it"),
                    fixFor(type, explicit),
                    false));
  }

  private static String fixFor(TypeMirror type, TypeElement explicit) {
    String name = Describe.type(explicit);
    return "if it keeps the axioms, "
        + (Hierarchy.isForeign(type)
            ? "add a @Customization for it to " + name + ", or wrap it in an @Adapt adapter"
            : "add @Models(" + name + ".class) to " + Describe.type(type));
  }

  /** A subtype inherits a claim, since its objects may be passed as the supertype's. */
  private static boolean claims(TypeMirror type, TypeElement explicit) {
    return Hierarchy.upperBounds(type).stream()
        .flatMap(bound -> Hierarchy.of(bound).stream())
        .flatMap(each -> Stream.concat(Stream.of(each), modelledBy(each)))
        .anyMatch(claimed -> Hierarchy.of(claimed).contains(explicit));
  }

  private static Stream<TypeElement> modelledBy(TypeElement type) {
    return Annotations.find(type, ConceptAnnotations.MODELS).stream()
        .flatMap(models -> Annotations.values(models, "value", TypeMirror.class).stream())
        .flatMap(target -> Hierarchy.upperBounds(target).stream());
  }

  /** A parent's customization does not count: it was written without these axioms in mind. */
  private static boolean customizes(TypeElement explicit, TypeMirror type, Types types) {
    return AnnotatedMethods.customizationsIn(List.of(explicit)).stream()
        .map(AnnotatedMethods::customizedBy)
        .anyMatch(receiver -> types.isSubtype(type, types.erasure(receiver)));
  }
}
