package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Spelling;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.diagnostic.Word;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * A {@code @PermissionCatalog}: the string constants that it declares or inherits. Private ones are
 * left out, so that they can serve as parts of names.
 *
 * @param constants the field that gives each permission
 */
record CatalogSpec(
    TypeElement type, SortedMap<String, VariableElement> constants, List<Finding> findings) {

  static CatalogSpec read(TypeElement type) {
    SortedMap<String, VariableElement> constants = new TreeMap<>();
    List<Finding> findings = new ArrayList<>();
    if (type.getEnclosedElements().stream()
        .anyMatch(m -> m.getKind() == ElementKind.ENUM_CONSTANT)) {
      findings.add(enumCatalog(type));
    }
    for (TypeElement owner : Hierarchy.of(type)) {
      for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (!isListed(field)) {
          continue;
        }
        Location location = Location.of(owner.equals(type) ? field : type);
        if (!(field.getConstantValue() instanceof String name)) {
          findings.add(notConstant(field, location));
          continue;
        }
        VariableElement earlier = constants.putIfAbsent(name, field);
        if (earlier == null) {
          PermissionNames.mistakeIn(name, location).ifPresent(findings::add);
        } else {
          findings.add(duplicate(name, earlier, field, location));
        }
      }
    }
    return new CatalogSpec(type, constants, findings);
  }

  /** Reports a name that the catalog lacks. */
  Optional<Finding> unknown(String name, Location location, Optional<String> origin) {
    if (constants.containsKey(name)) {
      return Optional.empty();
    }
    String catalog = Describe.type(type);
    Finding.Draft draft =
        Code.PERMISSION_UNKNOWN.error(
            location, Text.quote(name) + " is not in the catalog " + catalog);
    origin.ifPresent(draft::because);
    List<String> nearest = Spelling.nearest(name, constants.keySet());
    String advice =
        Spelling.advice(
            nearest.stream()
                .map(near -> reference(near) + ", which is " + Text.quote(near))
                .toList(),
            "add a constant for it to " + catalog + ", or use one that is there");
    return Optional.of(draft.fix(advice).blaming(Word.whole(name, nearest)));
  }

  private String reference(String name) {
    VariableElement field = constants.get(name);
    return Describe.type(type) + "." + (field == null ? name : field.getSimpleName());
  }

  private static boolean isListed(VariableElement field) {
    Set<Modifier> modifiers = field.getModifiers();
    return modifiers.contains(Modifier.STATIC)
        && !modifiers.contains(Modifier.PRIVATE)
        && field.asType().getKind() == TypeKind.DECLARED
        && Hierarchy.element(field.asType()).getQualifiedName().contentEquals("java.lang.String");
  }

  private static Finding enumCatalog(TypeElement type) {
    return Code.PERMISSION_DEFINITION
        .error(Location.of(type), Describe.type(type) + " is an enum, so it cannot be a catalog")
        .because("a permission is a String constant, and enum constants would be left out")
        .fix("list the names as static final String fields of a class or interface");
  }

  private static Finding notConstant(VariableElement field, Location location) {
    return Code.PERMISSION_DEFINITION
        .error(location, field.getSimpleName() + " is not a compile-time constant")
        .because("a catalog is read while compiling, when no code runs")
        .fix("make it final and give it a string literal, or make it private to leave it out");
  }

  private static Finding duplicate(
      String name, VariableElement earlier, VariableElement field, Location location) {
    return Code.PERMISSION_DEFINITION
        .error(location, "the catalog lists " + Text.quote(name) + " twice")
        .because(
            "whoever is granted " + earlier.getSimpleName() + " also gets " + field.getSimpleName())
        .fix("give each constant its own name, or remove one");
  }
}
