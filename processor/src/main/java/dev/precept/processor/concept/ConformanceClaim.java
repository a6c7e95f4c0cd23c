package dev.precept.processor.concept;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A claim, made with {@code @Models} or {@code @Adapt}, that a type satisfies one concept. Each
 * claim gets an adapter, which must compile even if the claim is false.
 *
 * @param source the annotated type, in whose package the adapter goes
 * @param foreign whether it comes from {@code @Adapt}
 */
public record ConformanceClaim(
    TypeElement source, Location location, ConceptMatch match, boolean foreign) {
  /**
   * Reads the type's well-formed claims. Malformed and false ones are reported to {@code findings}.
   */
  public static List<ConformanceClaim> on(
      TypeElement source, Concepts concepts, Consumer<Finding> findings) {
    List<ConformanceClaim> claims = new ArrayList<>();
    for (AnnotationMirror models :
        Annotations.find(source, ConceptAnnotations.MODELS).stream().toList()) {
      Location location = Location.of(source, models);
      List<TypeMirror> targets = Annotations.values(models, "value", TypeMirror.class);
      if (targets.isEmpty() && !Annotations.hasUnresolvedValue(models)) {
        findings.accept(
            Code.CONCEPT_DEFINITION
                .error(location, "@Models names no concept")
                .fix("name one, or remove it"));
      }
      targets.forEach(
          target ->
              read(source, location, source.asType(), target, false, concepts, findings)
                  .ifPresent(claims::add));
    }
    for (AnnotationMirror adapt : Annotations.repeated(source, ConceptAnnotations.ADAPT)) {
      Optional<TypeMirror> type =
          Annotations.type(adapt, "type").map(ConformanceClaim::withOwnParameters);
      Optional<TypeMirror> target = Annotations.type(adapt, "to");
      if (type.isPresent() && target.isPresent()) {
        read(source, Location.of(source, adapt), type.get(), target.get(), true, concepts, findings)
            .ifPresent(claims::add);
      }
    }
    return claims;
  }

  /** "BagAsSized", or "IntArrayAsSized" for {@code int[]}. */
  public String adapterName() {
    return adapterName(match.type(), match.concept().type());
  }

  static String adapterName(TypeMirror type, TypeElement concept) {
    return nameOf(type) + "As" + Nesting.flatName(concept);
  }

  private static String nameOf(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return nameOf(array.getComponentType()) + "Array";
    }
    String name = Describe.type(type);
    return type.getKind() == TypeKind.DECLARED
        ? Nesting.flatName(Hierarchy.element(type))
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static TypeMirror withOwnParameters(TypeMirror literal) {
    return literal.getKind() == TypeKind.DECLARED ? Hierarchy.element(literal).asType() : literal;
  }

  private static Optional<ConformanceClaim> read(
      TypeElement source,
      Location location,
      TypeMirror type,
      TypeMirror target,
      boolean foreign,
      Concepts concepts,
      Consumer<Finding> findings) {
    if (type.getKind() == TypeKind.ERROR || target.getKind() == TypeKind.ERROR) {
      return Optional.empty();
    }
    Optional<String> fix = fixFor(source, type, target, concepts.model());
    if (fix.isPresent()) {
      findings.accept(
          Code.CONCEPT_DEFINITION
              .error(
                  location, Describe.type(type) + " cannot be adapted to " + Describe.type(target))
              .fix(fix.get()));
      return Optional.empty();
    }
    ConceptMatch match =
        concepts.adapt(
            type,
            Hierarchy.element(target),
            foreign ? AnnotatedMethods.customizationsIn(List.of(source)) : List.of());
    if (!match.isSatisfied()
        && Hierarchy.upperBounds(type).stream().allMatch(Hierarchy::isResolved)) {
      findings.accept(
          match
              .finding(location)
              .fix(
                  foreign
                      ? "add a @Customization for each to " + Describe.type(source)
                      : match.fix()));
    }
    match.sharedConstructor(location).ifPresent(findings);
    return Optional.of(new ConformanceClaim(source, location, match, foreign));
  }

  private static Optional<String> fixFor(
      TypeElement source, TypeMirror type, TypeMirror target, Model model) {
    if (target.getKind() != TypeKind.DECLARED
        || Hierarchy.element(target).getKind() != ElementKind.INTERFACE
        || Hierarchy.element(target).getModifiers().contains(Modifier.SEALED)) {
      return Optional.of("name a concept, or an interface that is not sealed");
    }
    if (type.getKind().isPrimitive()) {
      return Optional.of("adapt its box");
    }
    List<TypeElement> named = new ArrayList<>(List.of(source, Hierarchy.element(target)));
    named.addAll(Hierarchy.upperBounds(type));
    return named.stream()
        .filter(
            each ->
                Nesting.isLocal(each)
                    || !Visibility.isReachable(each, model.packageName(source), model))
        .findFirst()
        .map(
            hidden ->
                "make "
                    + Describe.type(hidden)
                    + " neither private nor local, so that the adapter can name it");
  }
}
