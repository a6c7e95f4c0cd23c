package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precept.processor.model.Hierarchy;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes {@code keys}, which describes the keys, and {@code read}, which hands them to a sort. */
final class KeyTableWriter {
  private static final ClassName ORDER_KEY = OrderWriter.ORDERING.peerClass("OrderKey");
  private static final ClassName COLUMN = OrderWriter.ORDERING.peerClass("KeyColumn");

  /** The classes that {@code KeyColumn.add} takes, besides enums. */
  private static final Pattern RANKED =
      Pattern.compile(
          "java\\.(lang\\.(Boolean|Byte|Short|Character|Integer|Long|Float|Double|String)"
              + "|time\\.(Instant|Duration|Local(Date|Time|DateTime)|(Offset|Zoned)DateTime)"
              + "|math\\.Big(Decimal|Integer)|util\\.(Date|UUID))");

  private KeyTableWriter() {}

  static MethodSpec keys(List<SortKey> keys) {
    return MethodSpec.methodBuilder("keys")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(ParameterizedTypeName.get(ClassName.get(List.class), ORDER_KEY))
        .addStatement(
            "return $T.of($L)",
            List.class,
            keys.stream().map(KeyTableWriter::describe).collect(CodeBlock.joining(",")))
        .build();
  }

  static MethodSpec read(List<SortKey> keys, TypeName ordered) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (key)");
    for (int i = 0; i < keys.size(); i++) {
      if (isRanked(keys.get(i))) {
        code.beginControlFlow("case $L ->", i)
            .add(
                KeyWalk.of(
                    keys.get(i),
                    (placement, depth) -> CodeBlock.of("column.$L();\nreturn;\n", placement.word()),
                    value -> CodeBlock.of("column.add($L);\n", value)))
            .endControlFlow();
      }
    }
    return MethodSpec.methodBuilder("read")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .addParameter(int.class, "key")
        .addParameter(ordered, "a")
        .addParameter(COLUMN, "column")
        .addCode(code.addStatement("default -> column.none()").endControlFlow().build())
        .build();
  }

  static boolean isRanked(SortKey key) {
    Comparison comparison = key.ofContents();
    TypeMirror type = comparison.type();
    if (!(comparison instanceof Comparison.Natural
        || comparison instanceof Comparison.IgnoringCase)) {
      return comparison instanceof Comparison.Primitive;
    }
    return type.getKind() == TypeKind.DECLARED
        && (Hierarchy.element(type).getKind() == ElementKind.ENUM
            || RANKED.matcher(Hierarchy.element(type).getQualifiedName()).matches());
  }

  private static CodeBlock describe(SortKey key) {
    OrderClause clause = key.clause();
    return CodeBlock.of(
        "\nnew $T($S, $L, $T.$L, $L, $L)",
        ORDER_KEY,
        clause.pathText(),
        clause.descending(),
        ORDER_KEY.nestedClass("Nulls"),
        key.endsInOptional() || key.passesOptional() ? clause.placeOfEmpty() : clause.nulls(),
        clause.ignoreCase(),
        clause.natural() || !clause.using().isEmpty());
  }
}
