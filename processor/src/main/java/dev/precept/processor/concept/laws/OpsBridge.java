package dev.precept.processor.concept.laws;

import dev.precept.processor.concept.Binding;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.tree.SourceClasses;
import dev.precept.processor.model.Methods;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;

/** Writes the code that leads from one method of an {@code Ops} class to each implementation. */
final class OpsBridge {
  private final Operation operation;
  private final String descriptor;
  private final ExecutableElement adapt;
  private final SourceClasses sources;
  private final Map<Binding, MethodDef> bridges = new HashMap<>();

  /**
   * @param descriptor that of the static method, which takes the receiver first
   * @param adapt the class's {@code adapt}, on whose result a fallback runs
   */
  OpsBridge(
      Operation operation, String descriptor, ExecutableElement adapt, SourceClasses sources) {
    this.operation = operation;
    this.descriptor = descriptor;
    this.adapt = adapt;
    this.sources = sources;
  }

  MethodDef to(Binding binding) {
    return bridges.computeIfAbsent(
        binding,
        unused -> {
          ClassDef owner =
              new ClassDef(
                  sources.nameOf(Methods.owner(adapt)),
                  Modifier.FINAL,
                  "java/lang/Object",
                  List.of(),
                  null);
          // Under the same name it would be replaced in its turn.
          return new MethodDef(
              owner,
              Modifier.STATIC,
              operation.name() + "$bridge",
              descriptor,
              null,
              () -> write(binding));
        });
  }

  private Body write(Binding binding) {
    BodyBuilder code = new BodyBuilder();
    MethodRef target =
        switch (binding.kind()) {
          case METHOD ->
              refer(
                  operation.isStatic() ? MethodRef.Dispatch.STATIC : MethodRef.Dispatch.VIRTUAL,
                  binding.target());
          case CUSTOMIZATION -> refer(MethodRef.Dispatch.STATIC, binding.target());
          case CONSTRUCTOR, FALLBACK -> refer(MethodRef.Dispatch.SPECIAL, binding.target());
        };
    List<String> given = Descriptors.parameters(descriptor);
    List<String> wanted = Descriptors.parameters(target.descriptor());
    String result = Descriptors.result(target.descriptor());
    if (binding.kind() == Binding.Kind.CONSTRUCTOR) {
      code.newObject(target.owner()).dup();
      result = Descriptors.ofClass(target.owner());
    } else if (binding.kind() == Binding.Kind.FALLBACK) {
      code.load(0).invoke(refer(MethodRef.Dispatch.STATIC, adapt));
    } else if (target.dispatch() == MethodRef.Dispatch.VIRTUAL) {
      code.load(0);
    }
    int first = binding.kind() == Binding.Kind.CUSTOMIZATION ? 0 : 1;
    if (given.size() != first + wanted.size()) {
      return Body.unsupported("a call to " + target + ", which has hidden parameters");
    }
    for (int i = first; i < given.size(); i++) {
      code.load(i).adapt(given.get(i), wanted.get(i - first));
    }
    code.invoke(target);
    String returned = Descriptors.result(descriptor);
    return (returned.equals("V")
            ? code.emit(Op.RETURN_VOID)
            : code.adapt(result, returned).emit(Op.RETURN))
        .build();
  }

  private MethodRef refer(MethodRef.Dispatch dispatch, ExecutableElement method) {
    return new MethodRef(
        dispatch,
        sources.nameOf(Methods.owner(method)),
        method.getSimpleName().toString(),
        sources.descriptorOf(method));
  }
}
