package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Spelling;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.InvalidKeyException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the comparator that a clause names after {@code using}. */
final class ConstantReader {
  static final String INSTANCE = "INSTANCE";
  private static final String COMPARATOR = "java.util.Comparator";

  /**
   * A comparator constant.
   *
   * @param operand the type that it compares
   * @param field null if Precept has yet to write it
   */
  record Found(
      ClassName owner,
      String name,
      TypeMirror operand,
      @Nullable Element field,
      Strength strength) {}

  private final KeyContext context;
  private final Model model;
  private final List<TypeElement> enclosing;
  // A processor cannot see imports, so simple names are looked up among the types that the key
  // uses.
  private final Set<TypeElement> nearby = new LinkedHashSet<>();

  ConstantReader(KeyContext context, List<Accessor> path) {
    this.context = context;
    this.model = context.model();
    this.enclosing = new ArrayList<>(Nesting.typesAround(context.declaration().source()));
    Collections.reverse(enclosing);
    enclosing.add(context.declaration().target());
    nearby.addAll(enclosing);
    for (Accessor step : path) {
      TypeParts.of(step.type()).forEach(part -> nearby.addAll(Supertypes.elementsOf(part)));
    }
  }

  Found read(List<String> written) throws InvalidKeyException {
    String name = written.get(written.size() - 1);
    List<String> qualifier = written.subList(0, written.size() - 1);
    if (qualifier.isEmpty()) {
      return field(enclosing, name);
    }
    Optional<OrderDeclaration> order = generatedOrder(String.join(".", qualifier));
    if (order.isPresent() && name.equals(INSTANCE)) {
      OrderDeclaration found = order.get();
      return new Found(
          found.className(model), name, found.target().asType(), null, found.strength());
    }
    Optional<TypeElement> owner = typeNamed(qualifier);
    if (owner.isEmpty()) {
      context.noteMissingType();
      throw new InvalidKeyException(
          "cannot find the class " + Text.quote(String.join(".", qualifier)),
          "check its spelling, and write it with its package, because imports do not apply here");
    }
    return field(List.of(owner.get()), name);
  }

  /**
   * Finds a nearby type's order before its class is generated, so that one order of a type can use
   * another.
   */
  private Optional<OrderDeclaration> generatedOrder(String written) {
    return nearby.stream()
        .flatMap(type -> OrderDeclaration.on(type).stream())
        .filter(order -> TypeParts.argumentsOf(order.target().asType()).isEmpty())
        .filter(context::canCall)
        .filter(
            order ->
                written.equals(order.simpleName())
                    || written.equals(order.className(model).canonicalName()))
        .findFirst();
  }

  private Optional<TypeElement> typeNamed(List<String> parts) {
    String written = String.join(".", parts);
    String first = parts.get(0);
    List<String> names = new ArrayList<>();
    for (TypeElement around : enclosing) {
      Hierarchy.of(around).forEach(type -> names.add(type.getQualifiedName() + "." + written));
    }
    for (TypeElement type : nearby) {
      if (type.getSimpleName().contentEquals(first)) {
        names.add(type.getQualifiedName() + written.substring(first.length()));
      }
    }
    names.add(context.packageName().isEmpty() ? written : context.packageName() + "." + written);
    names.add("java.lang." + written);
    names.add(written);
    return names.stream()
        .flatMap(name -> model.typeNamed(name, context.declaration().source()).stream())
        .findFirst();
  }

  private Found field(List<TypeElement> owners, String name) throws InvalidKeyException {
    List<String> comparators = new ArrayList<>();
    for (TypeElement owner : owners) {
      for (TypeElement declarer : Hierarchy.of(owner)) {
        for (VariableElement field : ElementFilter.fieldsIn(declarer.getEnclosedElements())) {
          if (field.getSimpleName().contentEquals(name)) {
            return check(owner, field);
          }
          if (Supertypes.includes(field.asType(), COMPARATOR)) {
            comparators.add(field.getSimpleName().toString());
          }
        }
      }
    }
    String owner = Describe.type(owners.get(0));
    List<String> nearest = Spelling.nearest(name, comparators);
    throw new InvalidKeyException(
            owner + " has no constant " + Text.quote(name),
            Spelling.advice(
                nearest, "declare it in " + owner + ", or write it with the class that has it"))
        .inWord(InvalidKeyException.LAST_WORD)
        .suggesting(nearest);
  }

  private Found check(TypeElement owner, VariableElement field) throws InvalidKeyException {
    String name = field.getSimpleName().toString();
    String shown = Describe.type(owner) + "." + name;
    context.requireAccessible(owner);
    context.useType(field.asType());
    if (!field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))) {
      throw new InvalidKeyException(shown + " is not a constant", "make it static and final");
    }
    if (!Visibility.isOpen(field, context.packageName(), model)) {
      throw new InvalidKeyException(
          shown + " is " + context.describeInaccessible(field),
          "make it " + context.neededAccess(field));
    }
    String typed = shown + " has the type " + Describe.type(field.asType());
    if (!Supertypes.includes(field.asType(), COMPARATOR)) {
      throw new InvalidKeyException(
          typed + ", which is no Comparator", "name a constant that is a java.util.Comparator");
    }
    TypeMirror operand =
        OperandTypes.of((DeclaredType) field.asType(), COMPARATOR, model)
            .orElseThrow(
                () ->
                    new InvalidKeyException(
                        typed + ", which accepts no value", "replace the wildcard with a type"));
    return new Found(ClassName.get(owner), name, operand, field, strengthOf(owner, field));
  }

  /**
   * A processor cannot see a comparator's body, so all but the known weak ones are assumed to be
   * total.
   */
  private static Strength strengthOf(TypeElement owner, VariableElement field) {
    boolean foldsCase =
        Hierarchy.isNamed(owner, "java.lang.String")
            && field.getSimpleName().contentEquals("CASE_INSENSITIVE_ORDER");
    return foldsCase || Supertypes.includes(field.asType(), "java.text.Collator")
        ? Strength.WEAK
        : Strength.TOTAL;
  }
}
