package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.ordering.Comparison.Shape;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.InvalidKeyException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Decides how the values at the end of a key's path are compared. */
final class ComparisonReader {
  // Stops a type that is a list of itself.
  private static final int DEEPEST_NESTING = 16;
  private static final Map<String, TypeKind> PRIMITIVE_OPTIONALS =
      Map.of(
          "java.util.OptionalInt", TypeKind.INT,
          "java.util.OptionalLong", TypeKind.LONG,
          "java.util.OptionalDouble", TypeKind.DOUBLE);

  private record Contents(Shape shape, TypeMirror element) {}

  private final KeyContext context;
  private final Model model;
  private final OrderClause clause;
  private final TypeMirror keyType;
  private final ConstantReader.@Nullable Found constant;

  private ComparisonReader(KeyContext context, OrderClause clause, List<Accessor> path)
      throws InvalidKeyException {
    this.context = context;
    this.model = context.model();
    this.clause = clause;
    this.keyType = path.get(path.size() - 1).type();
    this.constant =
        clause.using().isEmpty() ? null : new ConstantReader(context, path).read(clause.using());
  }

  static Comparison read(KeyContext context, OrderClause clause, List<Accessor> path)
      throws InvalidKeyException {
    ComparisonReader reader = new ComparisonReader(context, clause, path);
    return reader.comparison(reader.keyType, 0);
  }

  static boolean isOptional(TypeMirror type) {
    return Supertypes.includes(type, "java.util.Optional")
        || PRIMITIVE_OPTIONALS.keySet().stream().anyMatch(name -> Supertypes.includes(type, name));
  }

  private Comparison comparison(TypeMirror type, int depth) throws InvalidKeyException {
    context.useType(type);
    Optional<Comparison> whole = asWhole(type);
    if (whole.isPresent()) {
      return whole.get();
    }
    Optional<Contents> contents = contentsOf(type);
    if (contents.isEmpty() || depth == DEEPEST_NESTING) {
      throw noOrder(type);
    }
    context.useEveryPart(type);
    Comparison element = comparison(contents.get().element(), depth + 1);
    return new Comparison.Container(type, contents.get().shape(), element);
  }

  private Optional<Comparison> asWhole(TypeMirror type) throws InvalidKeyException {
    if (constant != null) {
      return type.getKind() != TypeKind.ERROR
              && model.types().isAssignable(type, constant.operand())
          ? Optional.of(
              new Comparison.Constant(
                  type, constant.owner(), constant.name(), constant.field(), constant.strength()))
          : Optional.empty();
    }
    if (clause.ignoreCase() || clause.natural()) {
      Comparison ofText =
          clause.natural()
              ? new Comparison.NaturalText(type, clause.ignoreCase())
              : new Comparison.IgnoringCase(type);
      return Optional.of(ofText).filter(unused -> Supertypes.includes(type, "java.lang.String"));
    }
    if (type.getKind().isPrimitive()) {
      return Optional.of(new Comparison.Primitive(type));
    }
    if (NaturalOrder.exists(type, model)) {
      context.requireOpenCompareTo(type);
      return Optional.of(new Comparison.Natural(type, NaturalOrder.isRaw(type, model)));
    }
    return generatedOrder(type);
  }

  private Optional<Comparison> generatedOrder(TypeMirror type) throws InvalidKeyException {
    Optional<OrderDeclaration> declared =
        Supertypes.elementsOf(type).stream()
            .flatMap(element -> OrderDeclaration.unnamedOn(element).stream())
            .filter(context::canCall)
            .findFirst();
    if (declared.isEmpty()) {
      return Optional.empty();
    }
    OrderDeclaration order = declared.get();
    ClassName name = order.className(model);
    Strength strength = NaturalOrder.strengthOf(order, type, model);
    if (TypeParts.argumentsOf(order.target().asType()).isEmpty()) {
      return Optional.of(
          new Comparison.Constant(type, name, ConstantReader.INSTANCE, null, strength));
    }
    List<TypeMirror> arguments = NaturalOrder.argumentsFor(order, type, model);
    for (TypeMirror argument : arguments) {
      context.useEveryPart(argument);
      if (argument.getKind() == TypeKind.WILDCARD) {
        throw new InvalidKeyException(
            describeKey() + ", and two of those may differ in their type argument",
            "replace the wildcard with a type, or add \"using\" and a Comparator constant");
      }
    }
    return Optional.of(new Comparison.GenericOrder(type, name, arguments, strength));
  }

  private Optional<Contents> contentsOf(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      TypeMirror element = Supertypes.readable(((ArrayType) type).getComponentType(), model);
      return Optional.of(new Contents(Shape.ARRAY, element));
    }
    return Supertypes.elementsOf(type).stream()
        .map(element -> element.getQualifiedName().toString())
        .filter(PRIMITIVE_OPTIONALS::containsKey)
        .map(PRIMITIVE_OPTIONALS::get)
        .map(kind -> new Contents(Shape.OPTIONAL, model.types().getPrimitiveType(kind)))
        .findFirst()
        .or(() -> elementOf(type, "java.util.List", Shape.LIST))
        .or(() -> elementOf(type, "java.util.Optional", Shape.OPTIONAL));
  }

  private Optional<Contents> elementOf(TypeMirror type, String container, Shape shape) {
    return Supertypes.view(type, container, model).stream()
        .flatMap(view -> view.getTypeArguments().stream())
        .map(element -> new Contents(shape, Supertypes.readable(element, model)))
        .findFirst();
  }

  private InvalidKeyException noOrder(TypeMirror type) {
    if (constant != null) {
      return new InvalidKeyException(
          describeKey() + ", which " + constant.name() + " cannot compare",
          "name a constant that is a Comparator of that type");
    }
    if (clause.ignoreCase() || clause.natural()) {
      String part = Text.quote(clause.ignoreCase() ? "ignore case" : "natural");
      return new InvalidKeyException(
          describeKey() + ", and " + part + " is for strings", "remove " + part);
    }
    String name = Describe.type(type);
    String subject = name.equals(Describe.type(keyType)) ? ", which" : ", and " + name;
    return new InvalidKeyException(describeKey() + subject + " has no order", fixFor(type));
  }

  private String fixFor(TypeMirror type) {
    String name = Describe.type(type);
    String using = "add \"using\" and a Comparator constant to the key";
    if (type.getKind() == TypeKind.TYPEVAR) {
      return "declare " + name + " extends Comparable<? super " + name + ">, or " + using;
    }
    if (type.getKind() != TypeKind.DECLARED || Hierarchy.isJdk(Hierarchy.element(type))) {
      return "order by one of its members, or " + using;
    }
    String example =
        Hierarchy.element(type).getRecordComponents().stream()
            .filter(unused -> name.equals(Describe.type(keyType)))
            .map(component -> " such as " + clause.pathText() + "." + component.getSimpleName())
            .findFirst()
            .orElse("");
    return "order by a member" + example + ", give " + name + " an order of its own, or " + using;
  }

  private String describeKey() {
    return "the key " + Text.quote(clause.pathText()) + " has the type " + Describe.type(keyType);
  }
}
