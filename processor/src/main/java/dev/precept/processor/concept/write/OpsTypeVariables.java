package dev.precept.processor.concept.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.precept.processor.concept.ConceptAnnotations;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** The type variables of the methods of one {@code Ops} class. */
final class OpsTypeVariables {
  private final ConceptSpec concept;
  private final TypeNames names;
  private final String self;

  OpsTypeVariables(ConceptSpec concept, TypeNames names) {
    this.concept = concept;
    this.names = names;
    NameAllocator taken = names.allocator();
    concept.associated().forEach(each -> taken.newName(names.variableName(each)));
    this.self = concept.self().map(names::variableName).orElseGet(() -> taken.newName("T"));
  }

  TypeVariableName self() {
    return TypeVariableName.get(self);
  }

  /**
   * The variable for the satisfying type, whose {@code @Requires} names the associated types,
   * followed by a variable for each of those.
   */
  List<TypeVariableName> all() {
    return declare(concept.associated());
  }

  /**
   * The variables to declare for these types. The associated ones are left out if nothing mentions
   * them, because Java could not infer them.
   */
  List<TypeVariableName> mentionedBy(Stream<? extends TypeMirror> types) {
    boolean needed =
        Stream.concat(types, concept.self().stream().flatMap(each -> each.getBounds().stream()))
                .flatMap(type -> TypeParts.of(type).stream())
                .anyMatch(concept::isAssociated)
            || concept.self().stream()
                .flatMap(each -> Annotations.repeated(each, ConceptAnnotations.REQUIRES).stream())
                .anyMatch(requires -> !Annotations.strings(requires, "with").isEmpty());
    return needed ? all() : declare(List.of());
  }

  List<TypeVariableName> of(Operation operation) {
    ExecutableType signature = operation.signature();
    if (!signature.getTypeVariables().isEmpty()) {
      return all();
    }
    return mentionedBy(
        Stream.of(
                signature.getParameterTypes(),
                signature.getThrownTypes(),
                List.of(signature.getReturnType()))
            .flatMap(List::stream));
  }

  boolean areAll(List<TypeVariableName> declared) {
    return declared.size() > concept.associated().size();
  }

  /** The concept's interface, with a wildcard for each variable that is not declared. */
  TypeName conceptType(List<TypeVariableName> declared) {
    Map<Element, TypeName> open = new HashMap<>();
    if (!areAll(declared)) {
      concept
          .associated()
          .forEach(each -> open.put(each, WildcardTypeName.subtypeOf(Object.class)));
    }
    return names.of(concept.type().asType(), open);
  }

  private List<TypeVariableName> declare(List<TypeParameterElement> associated) {
    AnnotationSpec.Builder requires =
        AnnotationSpec.builder(ClassName.bestGuess(ConceptAnnotations.REQUIRES))
            .addMember("value", "$T.class", names.literal(concept.type().asType()));
    List<TypeVariableName> variables = new ArrayList<>();
    for (TypeParameterElement parameter : associated) {
      String name = names.variableName(parameter);
      requires.addMember("with", "$S", name);
      variables.add(names.declare(parameter, name, Map.of()));
    }
    TypeVariableName own =
        concept.self().map(each -> names.declare(each, self, Map.of())).orElse(self());
    List<AnnotationSpec> constraints = new ArrayList<>(List.of(requires.build()));
    constraints.addAll(own.annotations());
    variables.add(
        0,
        TypeVariableName.get(self, own.bounds().toArray(TypeName[]::new)).annotated(constraints));
    return variables;
  }
}
