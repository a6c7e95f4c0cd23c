package dev.precept.processor.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.model.Annotations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/**
 * Copies a type parameter's constraints to a generated type parameter, so that the copy is a valid
 * argument for the original.
 */
final class CopiedConstraints {
  private static final ClassName REQUIRES = ClassName.get("dev.precept", "Requires");
  private static final List<ClassName> ORDERINGS =
      List.of(
          REQUIRES.peerClass("EqualityComparable"),
          REQUIRES.peerClass("WeaklyOrdered"),
          REQUIRES.peerClass("TotallyOrdered"));

  private CopiedConstraints() {}

  /**
   * @param variables what stands for the type variables that {@code with} may name
   */
  static List<AnnotationSpec> of(
      TypeParameterElement parameter, Map<Element, TypeName> variables, TypeNames names) {
    List<AnnotationSpec> copies = new ArrayList<>();
    for (AnnotationMirror requires : Annotations.repeated(parameter, REQUIRES.canonicalName())) {
      AnnotationSpec.Builder copy = AnnotationSpec.builder(REQUIRES);
      for (String member : List.of("value", "anyOf")) {
        for (TypeMirror type : Annotations.values(requires, member, TypeMirror.class)) {
          copy.addMember(member, "$T.class", names.literal(type));
        }
      }
      List<String> with = Annotations.strings(requires, "with");
      List<String> renamed =
          with.stream()
              .flatMap(name -> rename(name, parameter, variables, names).stream())
              .toList();
      if (renamed.size() == with.size()) {
        renamed.forEach(name -> copy.addMember("with", "$S", name));
      } else {
        // "with" cannot name the class that a subtype has put in a variable's place.
        names.noteWarning("precept:concept");
      }
      if (!Annotations.hasUnresolvedValue(requires) && !copy.build().members().isEmpty()) {
        copies.add(copy.build());
      }
    }
    ORDERINGS.stream()
        .filter(ordering -> !Annotations.repeated(parameter, ordering.canonicalName()).isEmpty())
        .forEach(ordering -> copies.add(AnnotationSpec.builder(ordering).build()));
    return copies;
  }

  private static Optional<String> rename(
      String name, TypeParameterElement from, Map<Element, TypeName> variables, TypeNames names) {
    for (Element at = from.getGenericElement(); at != null; at = at.getEnclosingElement()) {
      if (at instanceof Parameterizable generic) {
        for (TypeParameterElement parameter : generic.getTypeParameters()) {
          if (parameter.getSimpleName().contentEquals(name)) {
            return variables.getOrDefault(
                        parameter, TypeVariableName.get(names.variableName(parameter)))
                    instanceof TypeVariableName variable
                ? Optional.of(variable.name())
                : Optional.empty();
          }
        }
      }
    }
    return Optional.empty();
  }
}
