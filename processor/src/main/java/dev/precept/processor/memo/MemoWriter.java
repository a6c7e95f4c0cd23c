package dev.precept.processor.memo;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Signature;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.memo.MemoSpec.Cache;
import dev.precept.processor.memo.MemoSpec.Operation;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.permission.PermissionAnnotations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntFunction;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Writes {@code <Type>Memoizer}. Its methods have no permission annotation, so each inherits the
 * interface's requirement.
 */
final class MemoWriter {
  private static final ClassName MEMO = ClassName.get("dev.precept.memo", "Memo");
  private static final ClassName HIT = MEMO.nestedClass("Hit");
  private static final ClassName DIGEST = MEMO.peerClass("Digest");
  private static final TypeName FACTORY =
      ParameterizedTypeName.get(
          ClassName.get(IntFunction.class),
          WildcardTypeName.subtypeOf(
              ParameterizedTypeName.get(ConcurrentMap.class, Object.class, Object.class)));
  private static final CodeBlock DELEGATE = CodeBlock.of("this.delegate");

  private final MemoSpec spec;
  private final Model model;
  private final TypeNames names;
  private final TypeName source;
  private final NameAllocator fields = new NameAllocator();
  private final Map<String, Cache> cacheByField = new LinkedHashMap<>();
  private final Map<String, ExecutableElement> defaultByField = new LinkedHashMap<>();

  private MemoWriter(MemoSpec spec, Round round) {
    this.spec = spec;
    this.model = round.model();
    this.names = round.typeNames(spec.type());
    this.source = names.of(spec.type().asType());
  }

  static ClassName nameFor(TypeElement source, Model model) {
    return ClassName.get(model.packageName(source), Nesting.flatName(source) + "Memoizer");
  }

  static TypeSpec write(MemoSpec spec, Round round) {
    return new MemoWriter(spec, round).write();
  }

  private TypeSpec write() {
    List<MethodSpec> methods = spec.operations().stream().map(this::method).toList();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(nameFor(spec.type(), model))
            .addJavadoc(
                "A {@code $L} that keeps the results of its memoized methods.\n",
                spec.type().getSimpleName())
            .addModifiers(visibility())
            .addModifiers(Modifier.FINAL)
            .addTypeVariables(names.parametersOf(spec.type()))
            .addField(source, "delegate", Modifier.PRIVATE, Modifier.FINAL);
    cacheByField
        .keySet()
        .forEach(name -> type.addField(MEMO, name, Modifier.PRIVATE, Modifier.FINAL));
    defaultByField
        .keySet()
        .forEach(name -> type.addField(TypeName.BOOLEAN, name, Modifier.PRIVATE, Modifier.FINAL));
    if (spec.implementable()) {
      type.addSuperinterface(source);
      names.noteImplementing(spec.type());
    }
    if (spec.implementable() && spec.restricted()) {
      // A type's requirement applies to the callers of an inherited method, but the method's body
      // may not assume it.
      type.addAnnotation(
          AnnotationSpec.builder(ClassName.bestGuess(PermissionAnnotations.PRIVILEGED))
              .addMember("value", "$S", "each method asks of its callers what the delegate's does")
              .build());
    }
    type.addMethod(constructor(false)).addMethod(constructor(true)).addMethods(methods);
    names.noteOverloads(methods);
    type.addAnnotation(names.suppression());
    return type.build();
  }

  private MethodSpec constructor(boolean takesFactory) {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc(
                takesFactory
                    ? "Keeps each method's results in the map that {@code caches} makes for its maximum size.\n"
                    : "Keeps each method's results in a bounded cache.\n")
            .addModifiers(visibility())
            .addParameter(source, "delegate")
            .addStatement("this.delegate = $T.checkDelegate(delegate)", MEMO);
    if (takesFactory) {
      constructor.addParameter(FACTORY, "caches");
    }
    cacheByField.forEach(
        (field, cache) ->
            constructor.addStatement(
                "this.$N = new $T($L$L)",
                field,
                MEMO,
                cache.maximumSize(),
                takesFactory ? ", caches" : ""));
    defaultByField.forEach(
        (field, method) -> constructor.addStatement("this.$N = $L", field, inherits(method)));
    return constructor.build();
  }

  private CodeBlock inherits(ExecutableElement method) {
    CodeBlock.Builder call =
        CodeBlock.builder()
            .add(
                "$T.inherits(delegate, $T.class, $S",
                MEMO,
                ClassName.get(spec.type()),
                method.getSimpleName());
    method.getParameters().forEach(each -> call.add(", $T.class", names.literal(each.asType())));
    return call.add(")").build();
  }

  private MethodSpec method(Operation operation) {
    ExecutableElement declared = operation.method();
    Signature signature = new Signature(declared, spec.type(), names, model);
    MethodSpec.Builder method = signature.declare(operation.thrown()).addModifiers(Modifier.PUBLIC);
    if (operation.conflicted()) {
      method.addAnnotation(ClassName.bestGuess(PermissionAnnotations.UNRESTRICTED));
    }
    if (!spec.implementable() || operation.conflicted()) {
      return method
          .addStatement("throw new $T($S)", IllegalStateException.class, "fix the compile errors")
          .build();
    }
    method.addAnnotation(Override.class);
    if (declared.getReturnType().getKind() == TypeKind.VOID) {
      return method.addCode(run(declared, signature)).build();
    }
    CodeBlock result = result(declared, signature);
    operation
        .cache()
        .ifPresentOrElse(
            cache -> method.addCode(cached(declared, cache, result)),
            () -> method.addStatement("return $L", result));
    return method.build();
  }

  private CodeBlock run(ExecutableElement method, Signature signature) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!method.isDefault()) {
      return code.addStatement(signature.callOn(DELEGATE)).build();
    }
    return code.beginControlFlow("if (this.$N)", defaultField(method))
        .addStatement(signature.callOn(ownDefault()))
        .nextControlFlow("else")
        .addStatement(signature.callOn(DELEGATE))
        .endControlFlow()
        .build();
  }

  private CodeBlock result(ExecutableElement method, Signature signature) {
    CodeBlock forwarded = signature.callOn(DELEGATE);
    return method.isDefault()
        ? CodeBlock.of(
            "this.$N$W? $L$W: $L", defaultField(method), signature.callOn(ownDefault()), forwarded)
        : forwarded;
  }

  /** A default body runs on the memoizer, so that the calls it makes go through the caches. */
  private CodeBlock ownDefault() {
    return CodeBlock.of("$T.super", ClassName.get(spec.type()));
  }

  private String defaultField(ExecutableElement method) {
    String field = fields.newName(method.getSimpleName() + "IsInherited");
    defaultByField.put(field, method);
    return field;
  }

  private CodeBlock cached(ExecutableElement method, Cache cache, CodeBlock result) {
    String field = fields.newName(method.getSimpleName() + "Results");
    cacheByField.put(field, cache);
    NameAllocator locals = new NameAllocator();
    names.parameterNames(method).forEach(locals::newName);
    String key = locals.newName("key");
    String hit = locals.newName("hit");
    return CodeBlock.builder()
        .addStatement("$T $N = $L", Object.class, key, key(method, cache))
        .addStatement("$T $N = this.$N.get($N)", HIT, hit, field, key)
        .beginControlFlow("if ($N != null)", hit)
        .addStatement("return $N.value()", hit)
        .endControlFlow()
        .addStatement("return this.$N.put($N, $L)", field, key, result)
        .build();
  }

  private CodeBlock key(ExecutableElement method, Cache cache) {
    List<CodeBlock> parts = new ArrayList<>();
    for (String parameter : names.parameterNames(method)) {
      parts.add(
          cache.fingerprinted().contains(parts.size())
              ? CodeBlock.of("$T.of($L)", DIGEST, parameter)
              : CodeBlock.of("$L", parameter));
    }
    return parts.stream()
        .reduce((first, second) -> CodeBlock.of("$T.pair($L, $L)", MEMO, first, second))
        .orElse(CodeBlock.of("null"));
  }

  private Modifier[] visibility() {
    return Visibility.isPublic(spec.type()) ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }
}
