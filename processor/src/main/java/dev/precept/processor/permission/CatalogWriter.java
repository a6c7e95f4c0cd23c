package dev.precept.processor.permission;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.generate.StringLiteral;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes {@code <Type>Catalog}. */
final class CatalogWriter {
  private static final ClassName CATALOG = ClassName.get("dev.precept.access", "Catalog");

  // A method holds 64 KB of code, and each name takes eight bytes of it.
  private static final int NAMES_PER_METHOD = 2000;

  private CatalogWriter() {}

  static String nameFor(TypeElement source) {
    return Nesting.flatName(source) + "Catalog";
  }

  static TypeSpec write(CatalogSpec spec) {
    TypeSpec.Builder catalog =
        TypeSpec.classBuilder(nameFor(spec.type()))
            .addJavadoc("The permissions of {@code $L}.\n", spec.type().getSimpleName())
            .addModifiers(Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    if (Visibility.isPublic(spec.type())) {
      catalog.addModifiers(Modifier.PUBLIC);
    }
    List<String> names = List.copyOf(spec.constants().keySet());
    CodeBlock.Builder all = part(names, 0).toBuilder();
    for (int from = NAMES_PER_METHOD; from < names.size(); from += NAMES_PER_METHOD) {
      MethodSpec more =
          MethodSpec.methodBuilder("from" + from)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(CATALOG)
              .addStatement("return $L", part(names, from))
              .build();
      catalog.addMethod(more);
      all.add(".and($N())", more);
    }
    return catalog
        .addField(
            FieldSpec.builder(CATALOG, "INSTANCE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("Pass this to a policy, and it refuses any other permission.\n")
                .initializer(all.build())
                .build())
        .build();
  }

  private static CodeBlock part(List<String> names, int from) {
    CodeBlock literals =
        names.subList(from, Math.min(names.size(), from + NAMES_PER_METHOD)).stream()
            .map(StringLiteral::of)
            .collect(CodeBlock.joining(",$W"));
    return CodeBlock.of("$T.of($L)", CATALOG, literals);
  }
}
