package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.generate.TypeNames;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the interface {@code Natural}, which makes an order its type's natural one. */
final class MixInWriter {
  private record Relation(String method, String operator, String meaning) {}

  private static final List<Relation> RELATIONS =
      List.of(
          new Relation("isLessThan", "<", "comes before"),
          new Relation("isLessThanOrEqualTo", "<=", "comes before or ties with"),
          new Relation("isGreaterThan", ">", "comes after"),
          new Relation("isGreaterThanOrEqualTo", ">=", "comes after or ties with"),
          new Relation("isEquivalentTo", "==", "ties with"));

  private final OrderSpec spec;
  private final TypeName ordered;
  private final List<TypeVariableName> variables;

  MixInWriter(OrderSpec spec, TypeName ordered, List<TypeVariableName> variables) {
    this.spec = spec;
    this.ordered = ordered;
    this.variables = variables;
  }

  TypeSpec write(Modifier... visibility) {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(OrderDeclaration.MIX_IN)
            .addJavadoc(
                "Makes this the natural order of {@code $L}. No other type may implement it.\n",
                spec.declaration().target().getSimpleName())
            .addJavadoc(OrderWriter.parameterTags(variables))
            .addModifiers(visibility)
            .addTypeVariables(variables);
    type.addSuperinterface(ParameterizedTypeName.get(ClassName.get(Comparable.class), ordered));
    // Where the order calls the type's own compareTo, a default would call back for ever.
    if (spec.basis() != OrderSpec.Basis.COMPARE_TO) {
      type.addMethod(compareTo());
    }
    RELATIONS.forEach(relation -> type.addMethod(relationMethod(relation)));
    return type.build();
  }

  private MethodSpec compareTo() {
    MethodSpec.Builder method = method("compareTo", TypeName.INT).addAnnotation(Override.class);
    if (variables.isEmpty()) {
      // A final class that does not implement this interface is not even castable from it.
      CodeBlock self =
          spec.declaration().isMixedIn()
              ? CodeBlock.of("this")
              : CodeBlock.of("($T) this", Object.class);
      return method.addStatement("return INSTANCE.compare(($T) $L, other)", ordered, self).build();
    }
    return method
        .addAnnotation(OrderWriter.suppress("unchecked"))
        .addStatement(
            "return $T.$Linstance().compare(($T) ($T) this, other)",
            spec.name(),
            TypeNames.witness(variables),
            ordered,
            Object.class)
        .build();
  }

  private MethodSpec relationMethod(Relation relation) {
    return method(relation.method(), TypeName.BOOLEAN)
        .addJavadoc("Whether this $L {@code other}.\n", relation.meaning())
        .addStatement("return compareTo(other) $L 0", relation.operator())
        .build();
  }

  private MethodSpec.Builder method(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
        .returns(result)
        .addParameter(ordered, "other");
  }
}
