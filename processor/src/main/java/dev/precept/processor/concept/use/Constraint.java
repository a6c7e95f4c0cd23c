package dev.precept.processor.concept.use;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** Needs of which a type argument must meet one. A type parameter may have many constraints. */
record Constraint(List<Need> anyOf) {
  static Constraint of(Need need) {
    return new Constraint(List.of(need));
  }

  Constraint with(Map<Element, TypeMirror> arguments) {
    return new Constraint(anyOf.stream().map(need -> need.with(arguments)).toList());
  }

  Constraint or(Constraint other) {
    return new Constraint(Stream.concat(anyOf.stream(), other.anyOf.stream()).distinct().toList());
  }

  boolean isMalformed() {
    return anyOf.contains(Need.Malformed.INSTANCE);
  }

  String describe() {
    return Text.join(anyOf.stream().map(Need::describe).toList(), "or");
  }

  /** What a type is when it falls short: "not Sized", or "neither Sized nor Named". */
  String describeLack() {
    return (anyOf.size() == 1 ? "not " : "neither ")
        + Text.join(anyOf.stream().map(Need::describe).toList(), "nor");
  }

  /** The annotation that declares this constraint. */
  String annotation() {
    List<String> classes = new ArrayList<>();
    List<String> with = List.of();
    for (Need need : anyOf) {
      if (need instanceof Need.Satisfies satisfies) {
        classes.add(Describe.type(satisfies.concept().type()) + ".class");
        with = satisfies.isOpen() ? with : namesFor(satisfies);
      } else if (need instanceof Need.Subtype subtype) {
        classes.add(Describe.type(subtype.erased()) + ".class");
      } else {
        return "@" + need.describe();
      }
    }
    String member = classes.size() > 1 ? "anyOf = " : with.isEmpty() ? "" : "value = ";
    return "@Requires("
        + member
        + array(classes)
        + (with.isEmpty() ? "" : ", with = " + array(with))
        + ")";
  }

  /** Only type variables can be named, so any other type is left out. */
  private static List<String> namesFor(Need.Satisfies need) {
    return need.associated().stream().allMatch(Captures::isDeclaredVariable)
        ? need.associated().stream().map(Describe::type).map(Text::quote).toList()
        : List.of();
  }

  private static String array(List<String> values) {
    return values.size() == 1 ? values.get(0) : "{" + String.join(", ", values) + "}";
  }
}
