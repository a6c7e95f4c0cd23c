package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.generate.TypeNames;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes {@code <Type>Sorts}. */
final class SortsWriter {
  private final OrderSpec spec;
  private final int tieBreak;
  private final TypeNames names;
  private final List<TypeVariableName> variables;
  private final TypeName ordered;

  /** Takes the keys in the order of the runtime's {@code SortableKeys}. */
  SortsWriter(OrderSpec spec, int tieBreak, TypeNames names) {
    this.spec = spec;
    this.tieBreak = tieBreak;
    this.names = names;
    this.variables = spec.variables(names);
    this.ordered = spec.ordered(names);
  }

  TypeSpec write() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(spec.name())
            .addJavadoc(
                "The orders of {@code $L} that a request may ask for.\n",
                spec.declaration().target().getSimpleName())
            .addModifiers(Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    if (spec.declaration().isPublic()) {
      type.addModifiers(Modifier.PUBLIC);
    }
    MethodSpec.Builder parse =
        MethodSpec.methodBuilder("parse")
            .addJavadoc(
                "Returns the order for a request such as {@code a,-b} or {@code a,desc}.\n\n")
            .addJavadoc(
                "@throws IllegalArgumentException if it repeats a key, or names one that is not offered\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(variables)
            .returns(ParameterizedTypeName.get(OrderWriter.ORDERING, ordered))
            .addParameter(String.class, "request");
    if (spec.basis() == OrderSpec.Basis.KEYS) {
      ClassName keys = spec.name().nestedClass(names.memberType("Keys"));
      type.addType(keysClass(keys));
      parse.addStatement("return new $T().parse(request)", TypeNames.applied(keys, variables));
    } else {
      parse.addStatement(
          "throw new $T($S)",
          IllegalStateException.class,
          "the annotation behind " + spec.name().simpleName() + " has errors");
    }
    spec.warnings().forEach(names::noteWarning);
    return type.addMethod(parse.build()).addAnnotation(names.suppression()).build();
  }

  private TypeSpec keysClass(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addTypeVariables(variables)
        .addSuperinterface(
            ParameterizedTypeName.get(OrderWriter.ORDERING.peerClass("SortableKeys"), ordered))
        .addField(OrderWriter.SERIAL_VERSION)
        .addMethod(KeyTableWriter.keys(spec.keys()))
        .addMethod(
            MethodSpec.methodBuilder("tieBreak")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(int.class)
                .addStatement("return $L", tieBreak)
                .build())
        .addMethod(KeyTableWriter.read(spec.keys(), ordered))
        .addMethods(
            new CompareWriter(spec, ordered, !variables.isEmpty(), names).methodsByPosition())
        .build();
  }
}
