package dev.precept.processor.concept.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.concept.Binding;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Signature;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Visibility;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes {@code <Concept>Ops}. */
final class OpsWriter {
  private final OpsSpec spec;
  private final ConceptSpec concept;
  private final Concepts concepts;
  private final TypeNames names;
  private final OpsTypeVariables variables;
  private final PermissionAnnotationWriter permissions;
  private final CallWriter calls;
  private final NameAllocator constants;
  private final String dispatcher;
  private final ValueAdapterWriter adapter;

  private OpsWriter(OpsSpec spec, Concepts concepts, Round round) {
    this.spec = spec;
    this.concept = spec.concept();
    this.concepts = concepts;
    this.names = round.typeNames(concept.type());
    this.variables = new OpsTypeVariables(concept, names);
    this.permissions = new PermissionAnnotationWriter(spec.name());
    this.calls = new CallWriter(names, round.model(), concepts.requirements().methods());
    this.constants = names.allocator();
    // A parameter would hide a constant of its name.
    concept.operations().stream()
        .flatMap(operation -> names.parameterNames(operation.method()).stream())
        .distinct()
        .forEach(constants::newName);
    this.dispatcher = constants.newName("DISPATCHER");
    this.adapter = new ValueAdapterWriter(spec, dispatcher, variables, permissions, names);
  }

  static TypeSpec write(OpsSpec spec, Concepts concepts, Round round) {
    return new OpsWriter(spec, concepts, round).write();
  }

  private TypeSpec write() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(spec.name())
            .addJavadoc(
                "The operations of {@code $L}, for any type that satisfies it.\n",
                concept.type().getSimpleName())
            .addModifiers(Modifier.FINAL)
            .addField(dispatcherField())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    if (Visibility.isPublic(concept.type())) {
      type.addModifiers(Modifier.PUBLIC);
    }
    List<MethodSpec> methods = new ArrayList<>();
    for (OpsSpec.Entry entry : spec.entries()) {
      ExecutableElement source = entry.operation().method();
      MethodSpec declared =
          new Signature(source, concept.type(), Map.of(), variables.all(), names, concepts.model())
              .declare(source.getThrownTypes())
              .build();
      if (OpsSpec.hidesEquals(entry.operation(), concept)) {
        adapter.addStub(declared);
        continue;
      }
      FieldSpec invoker = invokerField(entry);
      type.addField(invoker);
      methods.add(operation(entry, declared, invoker));
      adapter.add(entry, declared);
    }
    type.addMethods(methods);
    if (spec.adapts()) {
      type.addMethod(adapter.adaptMethod());
    }
    type.addMethod(new LawsWriter(spec, dispatcher, variables, names, concepts).write());
    type.addType(adapter.write()).addTypes(permissions.annotationTypes());
    names.noteImplementing(concept.type());
    names.noteOverloads(methods);
    type.addAnnotation(names.suppression());
    return type.build();
  }

  private FieldSpec dispatcherField() {
    DescriptorWriter descriptors = new DescriptorWriter(concept, names);
    CodeBlock.Builder initializer =
        CodeBlock.builder()
            .add("$T.of($T.class", RuntimeNames.DISPATCHER, names.literal(concept.type().asType()));
    spec.entries().forEach(entry -> initializer.add(",\n$L", descriptors.of(entry)));
    initializer.add(concept.needsClaim() ? ")\n.explicit()" : ")");
    return constant(RuntimeNames.DISPATCHER, dispatcher, initializer.build());
  }

  private FieldSpec invokerField(OpsSpec.Entry entry) {
    String name = entry.key().replaceAll("(\\p{Ll})(\\p{Lu})", "$1_$2").toUpperCase(Locale.ROOT);
    return constant(
        ClassName.get(MethodHandle.class),
        constants.newName(name),
        CodeBlock.of("$L.invoker($L)", dispatcher, entry.index()));
  }

  private static FieldSpec constant(TypeName type, String name, CodeBlock initializer) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer(initializer)
        .build();
  }

  private MethodSpec operation(OpsSpec.Entry entry, MethodSpec declared, FieldSpec invoker) {
    Operation operation = entry.operation();
    NameAllocator locals = calls.localsOf(declared);
    ParameterSpec receiver = CallWriter.receiverOf(operation, variables.self(), locals);
    String route = locals.newName("route");
    String thrown = locals.newName("thrown");
    CallWriter.Caller caller = new CallWriter.Caller(declared, operation.signature());
    CallWriter.Value self =
        new CallWriter.Value(
            CodeBlock.of("$N", receiver),
            concept.self().map(Element::asType).orElseGet(calls::object));
    boolean isVoid = declared.returnType().equals(TypeName.VOID);
    CodeBlock.Builder choice =
        CodeBlock.builder().add("$Lswitch ($L.number()) {\n$>", isVoid ? "" : "return ", route);
    generatedCases(entry, self, caller).forEach(each -> choice.add("case $L;\n", each));
    CodeBlock linked = linked(operation, invoker, route, self, caller);
    // Only as a statement of its own is the call sure to be typed as returning void.
    choice.add(isVoid ? "default -> {\n$>$L;\n$<}\n$<}\n" : "default -> $L;\n$<};\n", linked);
    return permissions
        .restate(
            operation.name(),
            declared,
            variables.of(operation),
            List.of(receiver),
            entry.requirement())
        .addJavadoc(
            "Carries out {@code $L} for {@code $N}.\n",
            Describe.method(operation.method()),
            receiver)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addStatement(
            "$T $L = $L.$L($L, $N)",
            RuntimeNames.ROUTE,
            route,
            dispatcher,
            operation.isStatic() ? "staticRoute" : "route",
            entry.index(),
            receiver)
        .beginControlFlow("try")
        .addCode(choice.build())
        .nextControlFlow("catch ($T $L)", Throwable.class, thrown)
        .addStatement("throw $T.rethrow($L)", RuntimeNames.DISPATCHER, thrown)
        .endControlFlow()
        .build();
  }

  private List<CodeBlock> generatedCases(
      OpsSpec.Entry entry, CallWriter.Value self, CallWriter.Caller caller) {
    Operation operation = entry.operation();
    List<TypeVariableName> declared = variables.of(operation);
    List<CodeBlock> cases = new ArrayList<>();
    if (!operation.isStatic()) {
      if (!concept.type().getTypeParameters().isEmpty()) {
        names.noteWarning("unchecked");
      }
      cases.add(
          CodeBlock.of(
              "$T.IMPLEMENTED -> (($T) $L).$L$L($L)",
              RuntimeNames.ROUTE,
              variables.conceptType(declared),
              calls.asObject(self),
              TypeNames.witness(caller.declared().typeVariables()),
              operation.name(),
              CallWriter.arguments(caller.declared())));
    }
    for (int i = 0; i < entry.customizations().size(); i++) {
      Binding binding = new Binding(Binding.Kind.CUSTOMIZATION, entry.customizations().get(i));
      CodeBlock call = calls.call(binding, operation, self, caller, spec.name().packageName());
      cases.add(CodeBlock.of("$L -> $L", i, call));
    }
    if (operation.hasFallback() && !operation.isStatic()) {
      if (!variables.areAll(declared)) {
        // The adapter needs associated types, which this operation leaves open.
        names.noteWarning("precept:concept");
      }
      CodeBlock call = adapter.fallbackCall(entry, caller.declared(), self.code());
      cases.add(CodeBlock.of("$T.FALLBACK -> $L", RuntimeNames.ROUTE, call));
    }
    return cases;
  }

  /** The call must have exactly the invoker's type, in which each reference is an Object. */
  private CodeBlock linked(
      Operation operation,
      FieldSpec invoker,
      String route,
      CallWriter.Value self,
      CallWriter.Caller caller) {
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$L", route)));
    arguments.add(
        operation.isStatic()
            ? CodeBlock.of("($T) $L", Object.class, self.code())
            : calls.asObject(self));
    for (CallWriter.Value argument : caller.arguments()) {
      arguments.add(
          argument.type().getKind().isPrimitive() ? argument.code() : calls.asObject(argument));
    }
    CodeBlock call = CodeBlock.of("$N.invokeExact($L)", invoker, CodeBlock.join(arguments, ", "));
    TypeMirror result = operation.signature().getReturnType();
    if (result.getKind() == TypeKind.VOID) {
      return call;
    }
    return result.getKind().isPrimitive()
        ? CodeBlock.of("($T) $L", caller.declared().returnType(), call)
        : calls.fromHandle(call, caller);
  }
}
