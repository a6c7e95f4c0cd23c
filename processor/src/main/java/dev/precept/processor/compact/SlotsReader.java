package dev.precept.processor.compact;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.permission.RequirementResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads one {@code @CompactOptional}, and finds each of its mistakes. */
final class SlotsReader {
  static final String ANNOTATION = "dev.precept.CompactOptional";

  private static final String INTEGRALS = "byte, short, char, int or long";

  private final TypeElement source;
  private final AnnotationMirror annotation;
  private final Round round;
  private final String name;
  private final List<Finding> findings = new ArrayList<>();
  private boolean provisional;

  SlotsReader(TypeElement source, AnnotationMirror annotation, Round round) {
    this.source = source;
    this.annotation = annotation;
    this.round = round;
    this.name = Describe.type(source);
  }

  /** Empty if there is a finding, or a mistake that the compiler reports. */
  Optional<SlotsSpec> read() {
    provisional =
        Annotations.hasUnresolvedValue(annotation)
            || round.awaitsAny(TypeParts.ofBounds(source), source);
    InaccessibleTypes.first(source, round.model()).ifPresent(this::refuseHidden);
    Optional<RecordComponentElement> component = component();
    Optional<IntegralType> type = component.flatMap(this::integral);
    Optional<Encoding> encoding = encoding(type);
    if (component.isEmpty() || type.isEmpty()) {
      return Optional.empty();
    }
    Optional<ExecutableElement> accessor = Optional.ofNullable(component.get().getAccessor());
    Optional<ExecutableElement> constructor = canonicalConstructor(component.get().asType());
    accessor.ifPresent(this::requireNoPermission);
    constructor.ifPresent(this::requireNoPermission);
    if (!findings.isEmpty() || accessor.isEmpty() || constructor.isEmpty()) {
      return Optional.empty();
    }
    return encoding.map(
        found -> new SlotsSpec(type.get(), accessor.get(), constructor.get(), found));
  }

  List<Finding> findings() {
    return findings;
  }

  /** Whether a constant or type is missing that another processor may yet write. */
  boolean isProvisional() {
    return provisional;
  }

  private void refuseHidden(TypeElement hidden) {
    String hiddenName = Describe.type(hidden);
    findings.add(
        error(hiddenName + " is not accessible to " + SlotsWriter.nameFor(source))
            .because("the generated class is a separate top-level class in the same package")
            .fix("make " + hiddenName + " visible throughout the package"));
  }

  private Optional<RecordComponentElement> component() {
    if (source.getKind() != ElementKind.RECORD) {
      findings.add(
          error(name + " is not a record")
              .because("only a record can be made again from its component alone")
              .fix("declare it as record " + name + "(int value), or remove @CompactOptional"));
      return Optional.empty();
    }
    List<? extends RecordComponentElement> components = source.getRecordComponents();
    if (components.size() != 1) {
      findings.add(
          error(name + " has " + components.size() + " components")
              .because("a slot holds one number")
              .fix("give " + name + " exactly one component, a " + INTEGRALS));
      return Optional.empty();
    }
    return Optional.of(components.get(0));
  }

  private Optional<IntegralType> integral(RecordComponentElement component) {
    TypeMirror type = component.asType();
    Optional<IntegralType> integral = IntegralType.of(type.getKind());
    if (round.awaitsAny(List.of(type), source)) {
      provisional = true;
    } else if (integral.isEmpty()) {
      findings.add(
          error(component.getSimpleName() + " has the type " + Describe.type(type))
              .because("a slot holds a primitive whole number")
              .fix("declare " + component.getSimpleName() + " as a " + INTEGRALS));
    }
    return integral;
  }

  private Optional<Encoding> encoding(Optional<IntegralType> component) {
    Optional<Long> least = limit("min");
    Optional<Long> greatest = limit("max");
    if (least.isEmpty() || greatest.isEmpty()) {
      return Optional.empty();
    }
    long min = least.get();
    long max = greatest.get();
    if (min > max) {
      findings.add(
          error("min = " + min + " is greater than max = " + max)
              .because("the range has no values")
              .fix("swap min and max"));
      return Optional.empty();
    }
    String range = "the range " + min + ".." + max;
    Optional<IntegralType> tooNarrow =
        component.filter(type -> !type.contains(min) || !type.contains(max));
    if (tooNarrow.isPresent()) {
      IntegralType type = tooNarrow.get();
      findings.add(
          error(range + " does not fit " + name + "'s component")
              .because(type.keyword() + " holds " + type.min() + ".." + type.max())
              .fix("narrow the range, or give the component a wider type"));
      return Optional.empty();
    }
    Optional<Encoding> encoding = Encoding.narrowest(min, max);
    if (encoding.isEmpty()) {
      findings.add(
          error(range + " leaves no value to stand for absent")
              .because("it takes every long, and no primitive is wider")
              .fix("give up one value, as with min = Long.MIN_VALUE + 1"));
    }
    return encoding;
  }

  /** A compiler may hand the constant over as it was written, not yet widened to long. */
  private Optional<Long> limit(String member) {
    return Annotations.values(annotation, member, Number.class).stream()
        .map(Number::longValue)
        .findFirst()
        .or(
            () ->
                Annotations.values(annotation, member, Character.class).stream()
                    .map(letter -> (long) letter.charValue())
                    .findFirst());
  }

  private Optional<ExecutableElement> canonicalConstructor(TypeMirror component) {
    return ElementFilter.constructorsIn(source.getEnclosedElements()).stream()
        .filter(each -> each.getParameters().size() == 1)
        .filter(each -> each.getParameters().get(0).asType().getKind() == component.getKind())
        .findFirst();
  }

  private void requireNoPermission(ExecutableElement member) {
    if (new RequirementResolver(round.model()).isProtected(member, source)) {
      findings.add(
          error(Describe.method(member) + " needs a permission")
              .because(SlotsWriter.nameFor(source) + " would call it for anyone")
              .fix("put the requirement on the methods that use the slots instead"));
    }
  }

  private Finding.Draft error(String summary) {
    return Code.COMPACT_DEFINITION.error(Location.of(source, annotation), summary);
  }
}
