package dev.precept.processor.concept.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precept.processor.concept.Binding;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Writes the call to the method that implements an operation. It adds casts to stop the compiler
 * from choosing another overload, and where only the erased types are known to match.
 */
record CallWriter(TypeNames names, Model model, Methods methods) {
  /** An expression and its type. */
  record Value(CodeBlock code, TypeMirror type) {}

  /**
   * The generated method that makes the call.
   *
   * @param signature the signature of {@code declared} as a type mirror
   */
  record Caller(MethodSpec declared, ExecutableType signature) {
    List<Value> arguments() {
      List<Value> arguments = new ArrayList<>();
      for (int i = 0; i < declared.parameters().size(); i++) {
        CodeBlock name = CodeBlock.of("$N", declared.parameters().get(i));
        arguments.add(new Value(name, signature.getParameterTypes().get(i)));
      }
      return arguments;
    }
  }

  /** The statement that returns the value of {@code call}, if the method has a result. */
  static CodeBlock returning(MethodSpec method, CodeBlock call) {
    return method.returnType().equals(TypeName.VOID) ? call : CodeBlock.of("return $L", call);
  }

  /** The method's parameters as arguments, after the leading ones. */
  static CodeBlock arguments(MethodSpec method, CodeBlock... leading) {
    return Stream.concat(
            Stream.of(leading), method.parameters().stream().map(each -> CodeBlock.of("$N", each)))
        .collect(CodeBlock.joining(", "));
  }

  /** Names for locals that are not reserved, and that none of the method's parameters has. */
  NameAllocator localsOf(MethodSpec method) {
    NameAllocator locals = names.allocator();
    method.parameters().forEach(parameter -> locals.newName(parameter.name()));
    return locals;
  }

  /** The parameter that takes the receiver, or the class for a static operation. */
  static ParameterSpec receiverOf(Operation operation, TypeName self, NameAllocator locals) {
    return operation.isStatic()
        ? ParameterSpec.builder(
                ParameterizedTypeName.get(ClassName.get(Class.class), self), locals.newName("type"))
            .build()
        : ParameterSpec.builder(self, locals.newName("self")).build();
  }

  /** The target's signature, with the type arguments of {@code receiver}. */
  ExecutableType signatureOf(ExecutableElement target, TypeMirror receiver) {
    return (ExecutableType)
        (target.getModifiers().contains(Modifier.STATIC)
            ? target.asType()
            : model.types().asMemberOf((DeclaredType) receiver, target));
  }

  /**
   * @param receiver for a static operation, only its type is used
   * @param from the package of the generated class
   */
  CodeBlock call(Binding binding, Operation operation, Value receiver, Caller caller, String from) {
    ExecutableElement target = binding.target();
    names.noteUse(target);
    ExecutableType actual = signatureOf(target, receiver.type());
    List<Value> given = caller.arguments();
    if (binding.kind() == Binding.Kind.CUSTOMIZATION) {
      given.add(0, operation.isStatic() ? classFor(target, operation) : receiver);
    }
    boolean generic = !actual.getTypeVariables().isEmpty();
    boolean inferred =
        generic
            && binding.kind() != Binding.Kind.CUSTOMIZATION
            && model.types().isSubsignature(caller.signature(), actual);
    boolean exact = generic || target.isVarArgs() || isOverloaded(target, receiver.type());
    List<CodeBlock> arguments = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      TypeMirror formal = actual.getParameterTypes().get(i);
      arguments.add(
          inferred
              ? given.get(i).code()
              : argument(given.get(i), generic ? model.types().erasure(formal) : formal, exact));
    }
    if (generic) {
      List.of("unchecked", "cast", "precept:concept").forEach(names::noteWarning);
    }
    CodeBlock call =
        CodeBlock.of("$L($L)", callee(target, receiver, from), CodeBlock.join(arguments, ", "));
    return binding.kind() == Binding.Kind.CONSTRUCTOR
        ? call
        : result(new Value(call, actual.getReturnType()), generic, caller);
  }

  /** The value as an {@code Object}, with a cast only where its erasure is another type. */
  CodeBlock asObject(Value value) {
    return model.types().isSameType(model.types().erasure(value.type()), object())
        ? value.code()
        : CodeBlock.of("($T) $L", Object.class, value.code());
  }

  /**
   * Casts a method handle's result by way of {@code Object}. A direct cast would change the type of
   * the {@code invokeExact} call.
   */
  CodeBlock fromHandle(CodeBlock call, Caller caller) {
    TypeMirror wanted = caller.signature().getReturnType();
    if (model.types().isSameType(wanted, object())) {
      return call;
    }
    if (!isPlain(wanted)) {
      names.noteWarning("unchecked");
    }
    return CodeBlock.of("($T) ($T) $L", caller.declared().returnType(), Object.class, call);
  }

  TypeMirror object() {
    return model.objectClass().asType();
  }

  private CodeBlock callee(ExecutableElement target, Value receiver, String from) {
    if (target.getKind() == ElementKind.CONSTRUCTOR) {
      return CodeBlock.of("new $T", names.of(receiver.type()));
    }
    if (Methods.isVirtual(target)) {
      return CodeBlock.of("$L.$L", receiver.code(), target.getSimpleName());
    }
    TypeElement owner = Methods.owner(target);
    TypeMirror through =
        Visibility.isReachable(owner, from, model) ? owner.asType() : receiver.type();
    return CodeBlock.of("$T.$L", names.literal(through), target.getSimpleName());
  }

  private Value classFor(ExecutableElement customization, Operation operation) {
    TypeMirror named = operation.receiverOf(customization).orElseThrow();
    TypeMirror erased = model.types().erasure(named);
    return new Value(
        CodeBlock.of("$T.class", names.literal(named)),
        model.types().getDeclaredType(model.elements().getTypeElement("java.lang.Class"), erased));
  }

  private CodeBlock argument(Value given, TypeMirror formal, boolean exact) {
    if (!model.types().isAssignable(given.type(), formal)) {
      return narrowed(given, formal, names.of(formal));
    }
    return !exact || model.types().isSameType(given.type(), formal)
        ? given.code()
        : CodeBlock.of("($T) $L", names.of(formal), given.code());
  }

  private CodeBlock result(Value call, boolean generic, Caller caller) {
    TypeMirror wanted = caller.signature().getReturnType();
    if (wanted.getKind() == TypeKind.VOID) {
      return call.code();
    }
    Value known = generic ? new Value(call.code(), model.types().erasure(call.type())) : call;
    if (model.types().isAssignable(known.type(), wanted) && (!generic || isPlain(wanted))) {
      return call.code();
    }
    // What is inferred for a generic method may be narrower than its erasure, and not castable.
    Value widened =
        generic ? new Value(CodeBlock.of("($T) $L", Object.class, call.code()), object()) : known;
    return narrowed(widened, wanted, caller.declared().returnType());
  }

  private CodeBlock narrowed(Value value, TypeMirror type, TypeName name) {
    TypeKind kind = type.getKind();
    if (kind.isPrimitive() && kind != TypeKind.BOOLEAN && kind != TypeKind.CHAR) {
      // A cast would unbox, but not widen as well.
      return CodeBlock.of(
          "(($T) $L).$LValue()", Number.class, asObject(value), Describe.type(type));
    }
    if (!isPlain(type)) {
      names.noteWarning("unchecked");
    }
    return CodeBlock.of("($T) $L", name, asObject(value));
  }

  private boolean isPlain(TypeMirror type) {
    return model.types().isSameType(type, model.types().erasure(type));
  }

  private boolean isOverloaded(ExecutableElement target, TypeMirror receiver) {
    TypeElement holder =
        Methods.isVirtual(target) ? Hierarchy.element(receiver) : Methods.owner(target);
    List<ExecutableElement> same = methods.family(target, holder);
    return methods.hierarchy(holder).stream()
        .flatMap(type -> type.getEnclosedElements().stream())
        .anyMatch(
            member ->
                member instanceof ExecutableElement other
                    && other.getSimpleName().equals(target.getSimpleName())
                    && other.getParameters().size() == target.getParameters().size()
                    && !same.contains(other));
  }
}
