package dev.precept.processor.concept.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.concept.Binding;
import dev.precept.processor.concept.ConceptAnnotations;
import dev.precept.processor.concept.ConceptMatch;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.ConformanceClaim;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Signature;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.permission.MethodRequirement;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** Writes {@code <Type>As<Concept>}. */
final class AdapterWriter {
  private final ConformanceClaim claim;
  private final ConceptMatch match;
  private final TypeElement target;
  private final Concepts concepts;
  private final Model model;
  private final TypeNames names;
  private final CallWriter calls;
  private final ClassName name;
  private final TypeName adapted;
  private final List<TypeVariableName> variables;
  private final PermissionAnnotationWriter permissions;
  private final Map<Element, TypeName> arguments = new HashMap<>();

  private AdapterWriter(ConformanceClaim claim, Concepts concepts, Round round) {
    this.claim = claim;
    this.match = claim.match();
    this.target = match.concept().type();
    this.concepts = concepts;
    this.model = round.model();
    this.names = round.typeNames(claim.source());
    this.calls = new CallWriter(names, model, concepts.requirements().methods());
    this.name = nameFor(claim, model);
    this.adapted = names.of(match.type());
    this.variables =
        Hierarchy.upperBounds(match.type()).stream()
            .flatMap(type -> names.parametersOf(type).stream())
            .toList();
    this.permissions = new PermissionAnnotationWriter(name);
    for (int i = 0; i < match.arguments().size(); i++) {
      arguments.put(target.getTypeParameters().get(i), names.of(match.arguments().get(i)));
    }
  }

  static ClassName nameFor(ConformanceClaim claim, Model model) {
    return ClassName.get(model.packageName(claim.source()), claim.adapterName());
  }

  static TypeSpec write(ConformanceClaim claim, Concepts concepts, Round round) {
    return new AdapterWriter(claim, concepts, round).write();
  }

  private TypeSpec write() {
    TypeSpec.Builder type =
        AdapterSkeleton.around(adapted, name, visibility())
            .addJavadoc(
                "Presents any {@code $L} as {@code $L}.\n",
                Describe.type(match.type()),
                target.getSimpleName())
            .addModifiers(visibility())
            .addTypeVariables(variables);
    if (isWithinBounds()) {
      implement(type);
    }
    if (!match.isSatisfied()) {
      // The false claim is already reported, so the adapter should cause no more findings.
      names.noteWarning("precept:concept");
    }
    type.addAnnotation(names.suppression());
    return type.build();
  }

  private void implement(TypeSpec.Builder type) {
    List<MethodSpec> methods = new ArrayList<>();
    List<MethodSpec> routes = new ArrayList<>();
    List<String> keys = OpsSpec.keysOf(match.concept(), model);
    boolean routed = !claim.foreign() && Concepts.isConcept(target) && match.isSatisfied();
    for (int i = 0; i < keys.size(); i++) {
      Operation operation = match.concept().operations().get(i);
      Binding binding = match.bindings().get(operation);
      if (binding == null) {
        methods.add(
            AdapterSkeleton.override(declare(operation, List.of()))
                .addStatement(
                    "throw new $T($S)", IllegalStateException.class, "fix the compile errors")
                .build());
        continue;
      }
      if (binding.kind() != Binding.Kind.FALLBACK) {
        CallWriter.Caller caller = callerOf(operation, binding);
        methods.add(
            AdapterSkeleton.override(caller.declared())
                .addStatement(body(operation, binding, AdapterSkeleton.VALUE, caller))
                .build());
      }
      if (routed) {
        routes.add(route(keys.get(i), operation, binding));
      }
    }
    type.addSuperinterface(names.of(target.asType(), arguments)).addMethods(methods);
    if (claim.foreign() && match.isSatisfied() && SelfAdapterWriter.suits(match.concept())) {
      makeItsOwnSelf(type, keys);
    } else {
      type.addMethods(AdapterSkeleton.objectMethods(target));
    }
    if (routed) {
      type.addType(routesClass(routes)).addTypes(permissions.annotationTypes());
    }
    names.noteImplementing(target);
    names.noteOverloads(methods);
  }

  private void makeItsOwnSelf(TypeSpec.Builder type, List<String> keys) {
    SelfAdapterWriter writer =
        new SelfAdapterWriter(match.concept(), name, variables, permissions, calls);
    Map<Element, TypeName> asSelf = new HashMap<>(arguments);
    asSelf.put(match.concept().self().orElseThrow(), writer.adapter());
    for (int i = 0; i < keys.size(); i++) {
      Operation operation = match.concept().operations().get(i);
      Binding binding = Objects.requireNonNull(match.bindings().get(operation));
      CallWriter.Caller caller = callerOf(operation, binding);
      if (binding.kind() == Binding.Kind.FALLBACK) {
        writer
            .fallback(operation, caller.declared(), OpsSpec.nameFor(target, model))
            .ifPresent(type::addMethod);
        continue;
      }
      MethodRequirement requirement = concepts.requirements().ofCall(operation.method(), target);
      String direct = keys.get(i) + "OfAdapted";
      if (operation.isStatic()) {
        type.addMethod(
            permissions
                .restate(direct, caller.declared(), variables, List.of(), requirement)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addStatement(body(operation, binding, AdapterSkeleton.VALUE, caller))
                .build());
      }
      MethodSpec declared =
          new Signature(operation.method(), target, asSelf, variables, names, model)
              .declare(operation.method().getThrownTypes())
              .build();
      type.addMethod(writer.customization(operation, keys.get(i), declared, requirement, direct));
    }
    type.addAnnotation(ClassName.bestGuess(ConceptAnnotations.ADAPTER))
        .addMethod(SelfAdapterWriter.accessor(adapted))
        .addMethods(writer.equality())
        .addTypes(permissions.annotationTypes());
  }

  /** The runtime finds this class by its name, and its methods by the operations' keys. */
  private static TypeSpec routesClass(List<MethodSpec> routes) {
    return TypeSpec.classBuilder("Routes")
        .addJavadoc("How {@code Ops} reaches the type, even in a package that is not exported.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addStaticBlock(
            CodeBlock.of(
                "$T.register($T.lookup());\n", RuntimeNames.DISPATCHER, MethodHandles.class))
        .addMethods(routes)
        .build();
  }

  private MethodSpec route(String key, Operation operation, Binding binding) {
    CallWriter.Caller caller = callerOf(operation, binding);
    ParameterSpec self =
        CallWriter.receiverOf(operation, adapted, calls.localsOf(caller.declared()));
    MethodRequirement requirement = concepts.requirements().ofCall(operation.method(), target);
    return permissions
        .restate(key, caller.declared(), variables, List.of(self), requirement)
        .addModifiers(Modifier.STATIC)
        .addStatement(body(operation, binding, CodeBlock.of("$N", self), caller))
        .build();
  }

  private CodeBlock body(
      Operation operation, Binding binding, CodeBlock self, CallWriter.Caller caller) {
    MethodSpec declared = caller.declared();
    CodeBlock call =
        binding.kind() == Binding.Kind.FALLBACK
            ? CodeBlock.of(
                "new $T($L).$L$L($L)",
                TypeNames.applied(name, variables),
                self,
                TypeNames.witness(declared.typeVariables()),
                operation.name(),
                CallWriter.arguments(declared))
            : calls.call(
                binding,
                operation,
                new CallWriter.Value(self, match.type()),
                caller,
                name.packageName());
    return CallWriter.returning(declared, call);
  }

  /**
   * The adapter's method declares only the exceptions of the method that it calls, so that {@code
   * close()} need not throw Exception.
   */
  private CallWriter.Caller callerOf(Operation operation, Binding binding) {
    ExecutableElement chosen = binding.target();
    List<? extends TypeMirror> thrown =
        binding.kind() == Binding.Kind.FALLBACK
                || (!chosen.getTypeParameters().isEmpty() && !chosen.getThrownTypes().isEmpty())
                || (!operation.method().getTypeParameters().isEmpty()
                    && !chosen.getThrownTypes().isEmpty())
            ? operation.method().getThrownTypes()
            : calls.signatureOf(chosen, match.type()).getThrownTypes();
    DeclaredType applied =
        model.types().getDeclaredType(target, match.arguments().toArray(TypeMirror[]::new));
    return new CallWriter.Caller(
        declare(operation, thrown),
        (ExecutableType) model.types().asMemberOf(applied, operation.method()));
  }

  private MethodSpec declare(Operation operation, List<? extends TypeMirror> thrown) {
    return new Signature(operation.method(), target, arguments, variables, names, model)
        .declare(thrown)
        .build();
  }

  /**
   * Whether the type arguments are within the interface's bounds. If not, the claim is reported as
   * false and the adapter implements nothing, so that it still compiles.
   */
  private boolean isWithinBounds() {
    return IntStream.range(0, match.arguments().size())
        .allMatch(
            i ->
                target.getTypeParameters().get(i).getBounds().stream()
                    .allMatch(
                        bound ->
                            model
                                .types()
                                .isAssignable(
                                    match.arguments().get(i), model.types().erasure(bound))));
  }

  private Modifier[] visibility() {
    return Visibility.isPublic(claim.source()) ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }
}
