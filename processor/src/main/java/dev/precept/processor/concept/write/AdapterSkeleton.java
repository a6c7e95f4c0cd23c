package dev.precept.processor.concept.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.model.Hierarchy;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** What every adapter has: the value, a constructor, and the methods of {@code Object}. */
final class AdapterSkeleton {
  static final CodeBlock VALUE = CodeBlock.of("this.value");

  private AdapterSkeleton() {}

  static TypeSpec.Builder around(TypeName value, ClassName name, Modifier... access) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.FINAL)
        .addField(value, "value", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Adapts {@code value}, which must not be null.\n")
                .addModifiers(access)
                .addParameter(value, "value")
                .addStatement("$L = $T.requireNonNull(value, $S)", VALUE, Objects.class, "value")
                .build());
  }

  /**
   * Delegates {@code toString}, and also {@code equals} and {@code hashCode} if the interface
   * defines equality by declaring {@code hashCode}, as {@code List} does.
   */
  static List<MethodSpec> objectMethods(TypeElement implemented) {
    boolean prescribesEquality =
        Hierarchy.of(implemented).stream()
            .filter(type -> type.getKind().isInterface())
            .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .anyMatch(
                m -> m.getSimpleName().contentEquals("hashCode") && m.getParameters().isEmpty());
    return prescribesEquality
        ? equality(CodeBlock.of("other == this || $L.equals(other)", VALUE))
        : List.of(toStringMethod());
  }

  /** All three methods of {@code Object}, given the test for being equal to {@code other}. */
  static List<MethodSpec> equality(CodeBlock test) {
    return List.of(
        override("equals", TypeName.BOOLEAN)
            .addParameter(Object.class, "other")
            .addStatement("return $L", test)
            .build(),
        override("hashCode", TypeName.INT).addStatement("return $L.hashCode()", VALUE).build(),
        toStringMethod());
  }

  private static MethodSpec toStringMethod() {
    return override("toString", ClassName.get(String.class))
        .addStatement("return $L.toString()", VALUE)
        .build();
  }

  static MethodSpec.Builder override(MethodSpec declared) {
    return declared.toBuilder().addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
  }

  private static MethodSpec.Builder override(String name, TypeName result) {
    return override(MethodSpec.methodBuilder(name).returns(result).build());
  }
}
