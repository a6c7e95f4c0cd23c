package dev.precept.processor.ordering;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.ordering.OrderSpec.Basis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeVariable;

/** Writes the class of one order. */
final class OrderWriter {
  static final ClassName ORDERING = ClassName.get("dev.precept.order", "Ordering");
  static final ClassName WEAK_ORDER = ORDERING.peerClass("WeakOrder");

  static final FieldSpec SERIAL_VERSION =
      FieldSpec.builder(long.class, "serialVersionUID")
          .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
          .initializer("1L")
          .build();

  private static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);

  private final OrderSpec spec;
  private final TypeNames names;
  private final TypeElement target;
  private final List<TypeVariableName> variables;
  private final TypeName ordered;
  private final Modifier[] visibility;

  OrderWriter(OrderSpec spec, TypeNames names) {
    this.spec = spec;
    this.names = names;
    this.target = spec.declaration().target();
    this.variables = spec.variables(names);
    this.ordered = spec.ordered(names);
    this.visibility =
        spec.declaration().isPublic() ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }

  TypeSpec write() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(spec.name())
            .addJavadoc(javadoc())
            .addModifiers(visibility)
            .addModifiers(Modifier.FINAL)
            .addTypeVariables(variables)
            .addSuperinterface(ParameterizedTypeName.get(ORDERING, ordered))
            .addField(instanceField())
            .addField(SERIAL_VERSION)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    if (spec.declaration().strength() == Strength.WEAK) {
      type.addAnnotation(WEAK_ORDER);
    }
    if (!variables.isEmpty()) {
      type.addMethod(instanceMethod());
    }
    type.addMethods(new CompareWriter(spec, ordered, !variables.isEmpty(), names).methods());
    if (spec.basis() == Basis.KEYS) {
      List<SortKey> keys = spec.writtenKeys();
      type.addMethod(KeyTableWriter.keys(keys));
      if (!keys.isEmpty() && KeyTableWriter.isRanked(keys.get(0))) {
        type.addSuperinterface(
                ParameterizedTypeName.get(ORDERING.peerClass("KeyedOrdering"), ordered))
            .addMethod(KeyTableWriter.read(keys, ordered));
      }
    }
    // With no fields and a fixed UID, the serialized form is the class's name and nothing else.
    type.addMethod(
        MethodSpec.methodBuilder("readResolve")
            .addModifiers(Modifier.PRIVATE)
            .returns(Object.class)
            .addStatement("return INSTANCE")
            .build());
    // The mix-in would hide a class of its name in the unnamed package, and an order can do
    // without.
    if (spec.hasMixIn()
        && (spec.declaration().isMixedIn()
            || !(names.wouldHideClass(OrderDeclaration.MIX_IN)
                || spec.name().simpleName().equals(OrderDeclaration.MIX_IN)))) {
      type.addType(new MixInWriter(spec, ordered, variables).write(visibility));
    }
    spec.warnings().forEach(names::noteWarning);
    type.addAnnotation(names.suppression());
    return type.build();
  }

  private CodeBlock javadoc() {
    CodeBlock.Builder text = CodeBlock.builder();
    text.add("Orders {@code $L}", target.getSimpleName());
    List<SortKey> keys = spec.writtenKeys();
    if (spec.basis() == Basis.NOTHING) {
      text.add(", once the errors in its annotation are corrected.\n");
    } else if (spec.basis() == Basis.COMPARE_TO) {
      text.add(" by its own {@code compareTo}.\n");
    } else if (keys.isEmpty()) {
      text.add(", whose values all tie.\n");
    } else if (keys.size() == 1) {
      text.add(" by {@code $L}.\n", keys.get(0).clause().text());
    } else {
      text.add(" by these keys in turn.\n\n<ol>\n");
      keys.forEach(key -> text.add("  <li>{@code $L}\n", key.clause().text()));
      text.add("</ol>\n");
    }
    text.add(
        spec.declaration().strength() == Strength.TOTAL
            ? "\n<p>The order is total: two values tie exactly when they are equal.\n"
            : "\n<p>The order is weak: unequal values may tie.\n");
    return text.add(parameterTags(variables)).build();
  }

  static CodeBlock parameterTags(List<TypeVariableName> variables) {
    CodeBlock.Builder tags = CodeBlock.builder().add(variables.isEmpty() ? "" : "\n");
    variables.forEach(
        variable -> tags.add("@param <$L> as in the ordered type\n", variable.name()));
    return tags.build();
  }

  private FieldSpec instanceField() {
    if (variables.isEmpty()) {
      return instanceField(spec.name(), Modifier.PUBLIC).addJavadoc("The only instance.\n").build();
    }
    if (!ignoresTypeArguments()) {
      return instanceField(ParameterizedTypeName.get(ORDERING, ANY), Modifier.PRIVATE)
          .addAnnotation(suppress("rawtypes"))
          .build();
    }
    Map<Element, TypeName> wildcards = new HashMap<>();
    TypeParts.argumentsOf(target.asType())
        .forEach(variable -> wildcards.put(Nesting.declarationOf((TypeVariable) variable), ANY));
    TypeName anyValue = names.of(target.asType(), wildcards);
    return instanceField(ParameterizedTypeName.get(ORDERING, anyValue), Modifier.PUBLIC)
        .addJavadoc("The only instance. No key depends on a type argument, so it accepts any.\n")
        .addAnnotation(suppress("rawtypes", "unchecked"))
        .build();
  }

  private FieldSpec.Builder instanceField(TypeName type, Modifier access) {
    return FieldSpec.builder(type, ConstantReader.INSTANCE, access, Modifier.STATIC, Modifier.FINAL)
        .initializer("new $T()", spec.name());
  }

  /** Whether a {@code Box<A>} can safely be compared with a {@code Box<B>}. */
  private boolean ignoresTypeArguments() {
    return spec.targetAccessible()
        && spec.basis() != Basis.COMPARE_TO
        && spec.writtenKeys().stream()
            .map(SortKey::comparison)
            .noneMatch(comparison -> TypeParts.hasPart(comparison.type(), TypeKind.TYPEVAR));
  }

  private MethodSpec instanceMethod() {
    TypeName self = TypeNames.applied(spec.name(), variables);
    CodeBlock widening =
        ignoresTypeArguments()
            ? CodeBlock.of("($T) ", ParameterizedTypeName.get(ORDERING, ANY))
            : CodeBlock.of("");
    return MethodSpec.methodBuilder("instance")
        .addJavadoc("Returns the only instance, typed for the given arguments.\n")
        .addAnnotation(suppress("unchecked"))
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(variables)
        .returns(self)
        .addStatement("return ($T) $LINSTANCE", self, widening)
        .build();
  }

  static AnnotationSpec suppress(String... warnings) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    for (String warning : warnings) {
      annotation.addMember("value", "$S", warning);
    }
    return annotation.build();
  }
}
