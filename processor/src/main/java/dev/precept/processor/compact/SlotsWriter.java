package dev.precept.processor.compact;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** Writes {@code <Type>Slots}. */
final class SlotsWriter {
  private static final CodeBlock SLOT =
      CodeBlock.of("slots[$T.checkIndex(index, slots.length)]", Objects.class);

  private final TypeElement source;
  private final SlotsSpec spec;
  private final TypeNames names;
  private final Encoding encoding;
  private final TypeName storage;
  private final TypeName recordType;
  private final List<TypeVariableName> variables;

  SlotsWriter(TypeElement source, SlotsSpec spec, TypeNames names) {
    this.source = source;
    this.spec = spec;
    this.names = names;
    this.encoding = spec.encoding();
    this.storage = encoding.storage().typeName();
    this.recordType = names.of(source.asType());
    this.variables = names.parametersOf(source);
  }

  static String nameFor(TypeElement source) {
    return Nesting.flatName(source) + "Slots";
  }

  static TypeSpec.Builder classFor(TypeElement source) {
    TypeSpec.Builder type = TypeSpec.classBuilder(nameFor(source)).addModifiers(FINAL);
    return Visibility.isPublic(source) ? type.addModifiers(PUBLIC) : type;
  }

  static MethodSpec.Builder method(String name, TypeName result) {
    return MethodSpec.methodBuilder(name).addModifiers(PUBLIC).returns(result);
  }

  static MethodSpec.Builder slotMethod(String name, TypeName result) {
    return method(name, result).addParameter(int.class, "index");
  }

  static TypeName optionalOf(TypeName type) {
    return ParameterizedTypeName.get(ClassName.get(Optional.class), type);
  }

  TypeSpec write() {
    names.noteUse(spec.accessor());
    names.noteUse(spec.constructor());
    TypeSpec.Builder type =
        classFor(source)
            .addJavadoc(
                """
                A fixed number of optional {@link $T} values, in one {@code $T} each.

                <p>Like an array, it is not synchronized, and a bad index throws {@link $T}.
                """,
                ClassName.get(source),
                storage,
                IndexOutOfBoundsException.class)
            .addTypeVariables(variables)
            .addField(
                FieldSpec.builder(storage, "ABSENT", PUBLIC, STATIC, FINAL)
                    .addJavadoc("The packed form of no value.\n")
                    .initializer(encoding.storage() == IntegralType.LONG ? "$LL" : "$L", absent())
                    .build())
            .addField(limit("MIN", encoding.min()))
            .addField(limit("MAX", encoding.max()))
            .addField(ArrayTypeName.of(storage), "slots", PRIVATE, FINAL)
            .addMethod(constructor())
            .addMethods(slotMethods())
            .addMethod(pack())
            .addMethod(unpack());
    type.addAnnotation(names.suppression());
    return type.build();
  }

  private String absent() {
    return Long.toString(encoding.absent());
  }

  private static FieldSpec limit(String name, long value) {
    return FieldSpec.builder(long.class, name, PRIVATE, STATIC, FINAL)
        .initializer("$LL", Long.toString(value))
        .build();
  }

  private MethodSpec constructor() {
    return MethodSpec.constructorBuilder()
        .addJavadoc("Makes that many slots, all absent.\n")
        .addJavadoc(refusal("the size is negative"))
        .addModifiers(PUBLIC)
        .addParameter(int.class, "size")
        .beginControlFlow("if (size < 0)")
        .addStatement("throw new $T($S + size)", IllegalArgumentException.class, "negative size: ")
        .endControlFlow()
        .addStatement("slots = new $T[size]", storage)
        .addStatement("$T.fill(slots, ABSENT)", Arrays.class)
        .build();
  }

  private List<MethodSpec> slotMethods() {
    return List.of(
        method("size", TypeName.INT)
            .addJavadoc("The number of slots, present or absent.\n")
            .addStatement("return slots.length")
            .build(),
        slotMethod("isPresent", TypeName.BOOLEAN)
            .addJavadoc("Whether the slot holds a value.\n")
            .addStatement("return $L != ABSENT", SLOT)
            .build(),
        slotMethod("get", optionalOf(recordType))
            .addJavadoc("The slot's value, if it holds one.\n")
            .addStatement("return unpack($L)", SLOT)
            .build(),
        slotMethod("set", TypeName.VOID)
            .addJavadoc("Puts the value into the slot. A call that throws changes nothing.\n")
            .addJavadoc(refusal("the value is outside " + range()))
            .addParameter(recordType, "value")
            .addStatement("$L = pack(value)", SLOT)
            .build(),
        slotMethod("clear", TypeName.VOID)
            .addJavadoc("Makes the slot absent.\n")
            .addStatement("$L = ABSENT", SLOT)
            .build());
  }

  private MethodSpec pack() {
    return method("pack", storage)
        .addJavadoc("The packed form of the value, which is never {@link #ABSENT}.\n")
        .addJavadoc(refusal("the value is outside " + range()))
        .addModifiers(STATIC)
        .addTypeVariables(variables)
        .addParameter(recordType, "value")
        .addStatement(
            "$T.requireNonNull(value, $S)",
            Objects.class,
            source.getSimpleName() + " is null; for no value use clear or ABSENT")
        .addStatement("long number = value.$N()", spec.accessor().getSimpleName())
        .addCode(
            rangeCheck(
                CodeBlock.of(
                    "$S + number + $S", source.getSimpleName() + " ", " is outside " + range())))
        .addStatement("return $L", numberAs(encoding.storage()))
        .build();
  }

  private MethodSpec unpack() {
    MethodSpec.Builder unpack =
        method("unpack", optionalOf(recordType))
            .addJavadoc("The value that was packed, or none for {@link #ABSENT}.\n")
            .addJavadoc(refusal("no value packs to that number"))
            .addModifiers(STATIC)
            .addTypeVariables(variables)
            .addParameter(storage, "packed")
            .beginControlFlow("if (packed == ABSENT)")
            .addStatement("return $T.empty()", Optional.class)
            .endControlFlow();
    if (encoding.packsValuesToThemselves()) {
      unpack.addStatement("long number = packed");
    } else {
      String mask = Long.toHexString(encoding.storage().mask()).toUpperCase(Locale.ROOT);
      unpack
          .addComment("The first number from MIN on that has these low bits.")
          .addStatement("long number = MIN + ((packed - MIN) & 0x$LL)", mask);
    }
    String meaningless = " is neither ABSENT nor a packed " + source.getSimpleName();
    return unpack
        .addCode(rangeCheck(CodeBlock.of("packed + $S", meaningless + " in " + range())))
        .addStatement(
            "return $T.of(new $T($L))", Optional.class, recordType, numberAs(spec.component()))
        .build();
  }

  private CodeBlock rangeCheck(CodeBlock message) {
    // Users' linters refuse a comparison that cannot be true.
    String outside =
        encoding.min() == Long.MIN_VALUE
            ? "number > MAX"
            : encoding.max() == Long.MAX_VALUE ? "number < MIN" : "number < MIN || number > MAX";
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", outside)
        .addStatement("throw new $T($Z$L)", IllegalArgumentException.class, message)
        .endControlFlow()
        .build();
  }

  private static CodeBlock numberAs(IntegralType type) {
    return type == IntegralType.LONG
        ? CodeBlock.of("number")
        : CodeBlock.of("($T) number", type.typeName());
  }

  private static CodeBlock refusal(String condition) {
    return CodeBlock.of("\n@throws $T if $L\n", IllegalArgumentException.class, condition);
  }

  private String range() {
    return encoding.min() + ".." + encoding.max();
  }
}
