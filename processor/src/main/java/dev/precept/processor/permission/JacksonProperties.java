package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Recognises the getters and setters that Jackson finds by name, in a class that has Jackson
 * annotations.
 */
final class JacksonProperties {
  private static final String JACKSON = "com.fasterxml.jackson.annotation.";
  private static final Pattern ACCESSOR = Pattern.compile("(get|is|set)(\\p{Lu}.*)");

  private JacksonProperties() {}

  static boolean includes(ExecutableElement method, TypeElement type) {
    Optional<String> property = propertyOf(method, type);
    if (property.isEmpty()) {
      return false;
    }
    List<Element> declarations =
        Hierarchy.of(type).stream()
            .filter(each -> !Hierarchy.isJdk(each))
            .flatMap(each -> Stream.<Element>concat(Stream.of(each), membersOf(each)))
            .toList();
    return declarations.stream().anyMatch(JacksonProperties::isAnnotated)
        && declarations.stream().noneMatch(each -> hides(each, property.get(), type));
  }

  private static Stream<? extends Element> membersOf(TypeElement type) {
    return type.getEnclosedElements().stream().filter(each -> !(each instanceof TypeElement));
  }

  private static boolean isAnnotated(Element declaration) {
    // Each of Jackson's annotations, in any of its packages, carries this one.
    return MetaAnnotations.find(declaration, JACKSON + "JacksonAnnotation").isPresent();
  }

  private static boolean hides(Element declaration, String property, TypeElement type) {
    if (declaration instanceof TypeElement) {
      return on(declaration, "JsonIgnoreType").isPresent()
          || on(declaration, "JsonAutoDetect").filter(JacksonProperties::hidesGetters).isPresent()
          || on(declaration, "JsonIncludeProperties")
              .filter(included -> !lists(included, property))
              .isPresent()
          || on(declaration, "JsonIgnoreProperties")
              .filter(ignored -> lists(ignored, property) && !allowsAccessors(ignored))
              .isPresent();
    }
    String name =
        declaration instanceof ExecutableElement method
            ? propertyOf(method, type).orElse("")
            : declaration.getSimpleName().toString();
    return isOn(declaration, "JsonValue")
        || (name.equalsIgnoreCase(property) && isOn(declaration, "JsonIgnore"));
  }

  private static boolean hidesGetters(AnnotationMirror autoDetect) {
    return Annotations.values(autoDetect, "getterVisibility", Element.class).stream()
        .anyMatch(visibility -> visibility.getSimpleName().contentEquals("NONE"));
  }

  private static boolean allowsAccessors(AnnotationMirror ignored) {
    return Stream.of("allowGetters", "allowSetters")
        .anyMatch(member -> Annotations.values(ignored, member, Boolean.class).contains(true));
  }

  private static boolean lists(AnnotationMirror annotation, String property) {
    return Annotations.strings(annotation, "value").stream().anyMatch(property::equalsIgnoreCase);
  }

  private static boolean isOn(Element declaration, String simpleName) {
    return MetaAnnotations.find(declaration, JACKSON + simpleName)
        .filter(found -> !found.hasValue("value", false))
        .isPresent();
  }

  private static Optional<AnnotationMirror> on(Element declaration, String simpleName) {
    return MetaAnnotations.find(declaration, JACKSON + simpleName)
        .map(MetaAnnotations.Match::annotation);
  }

  private static Optional<String> propertyOf(ExecutableElement method, TypeElement type) {
    if (method.getModifiers().contains(Modifier.STATIC)) {
      return Optional.empty();
    }
    if (type.getRecordComponents().stream().anyMatch(each -> method.equals(each.getAccessor()))) {
      return Optional.of(method.getSimpleName().toString());
    }
    Matcher name = ACCESSOR.matcher(method.getSimpleName());
    if (!name.matches()) {
      return Optional.empty();
    }
    // Jackson takes a setter of any visibility, and only a public getter.
    boolean fits =
        name.group(1).equals("set")
            ? method.getParameters().size() == 1
            : method.getParameters().isEmpty()
                && method.getModifiers().contains(Modifier.PUBLIC)
                && method.getReturnType().getKind() != TypeKind.VOID;
    return fits ? Optional.of(name.group(2)) : Optional.empty();
  }
}
