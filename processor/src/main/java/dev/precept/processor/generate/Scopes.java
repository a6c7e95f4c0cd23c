package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.generate.QualifiedText.Body;
import dev.precept.processor.generate.QualifiedText.Reference;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The declarations in a generated class that can hide a class or a package (JLS 6.4). */
final class Scopes {
  /**
   * A member that the generated code inherits, or a type that it declares.
   *
   * @param description how a message names it
   */
  private record Member(String name, boolean isType, Body scope, String description) {}

  private final QualifiedText text;
  private final List<Member> members = new ArrayList<>();
  private final Set<String> typeVariables = new HashSet<>();
  private final Set<String> nestedTypes = new HashSet<>();

  Scopes(TypeSpec spec, QualifiedText text, TypeElement source, Model model) {
    this.text = text;
    enter(spec, source, model);
  }

  /** Describes the member that hides the name at that reference, if any. */
  Optional<String> memberHiding(String name, Reference at) {
    return members.stream()
        .filter(member -> member.name().equals(name) && member.scope().contains(at))
        .filter(member -> member.isType() || at.inExpression())
        .map(Member::description)
        .findFirst();
  }

  /**
   * Whether any declaration may hide the name at that reference. To be safe, a variable counts
   * throughout the file.
   */
  boolean mayHide(String name, Reference at) {
    return typeVariables.contains(name)
        || (at.inExpression() && text.variables().contains(name))
        || memberHiding(name, at).isPresent();
  }

  /** The type variables that share their name with a type that the generated class declares. */
  Set<String> ambiguousVariables() {
    return typeVariables.stream().filter(nestedTypes::contains).collect(Collectors.toSet());
  }

  private void enter(TypeSpec spec, TypeElement source, Model model) {
    Body body = text.bodyOf(spec);
    spec.typeVariables().forEach(variable -> typeVariables.add(variable.name()));
    spec.methodSpecs().stream()
        .flatMap(method -> method.typeVariables().stream())
        .forEach(variable -> typeVariables.add(variable.name()));
    for (TypeName supertype : spec.superinterfaces()) {
      TypeName raw = supertype instanceof ParameterizedTypeName type ? type.rawType() : supertype;
      if (raw instanceof ClassName name) {
        model.typeNamed(name.canonicalName(), source).ifPresent(type -> inherit(type, body));
      }
    }
    for (TypeSpec nested : spec.typeSpecs()) {
      String description = "the generated type " + spec.name() + "." + nested.name();
      members.add(new Member(nested.name(), true, body, description));
      nestedTypes.add(nested.name());
      enter(nested, source, model);
    }
  }

  private void inherit(TypeElement supertype, Body body) {
    for (TypeElement owner : Hierarchy.of(supertype)) {
      for (Element member : owner.getEnclosedElements()) {
        boolean isType = member instanceof TypeElement;
        if ((isType || member.getKind().isField())
            && !member.getModifiers().contains(Modifier.PRIVATE)) {
          String name = member.getSimpleName().toString();
          String description =
              (isType ? "the type " : "the field ") + owner.getSimpleName() + "." + name;
          members.add(new Member(name, isType, body, description));
        }
      }
    }
  }
}
