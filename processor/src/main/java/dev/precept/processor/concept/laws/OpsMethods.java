package dev.precept.processor.concept.laws;

import dev.precept.processor.concept.Binding;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Heap;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.search.Replacements;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Carries out the methods of the generated {@code Ops} classes, by the class of the receiver. */
final class OpsMethods implements Replacements {
  private static final String SUFFIX = "Ops";

  private final CompiledProgram program;
  private final Concepts concepts;
  // Local classes cannot be looked up by name.
  private final Map<String, TypeElement> subjects = new HashMap<>();
  private @Nullable Subject subject;
  private Consumer<Object> staticResults = unused -> {};

  OpsMethods(CompiledProgram program, Concepts concepts) {
    this.program = program;
    this.concepts = concepts;
  }

  /**
   * Runs a search in which the subject's adapter counts, and which sees what static operations
   * give.
   */
  <T> T during(Subject searched, Consumer<Object> observer, Supplier<T> search) {
    if (searched.type().getKind() == TypeKind.DECLARED) {
      TypeElement type = Hierarchy.element(searched.type());
      subjects.put(program.sources().nameOf(type), type);
    }
    subject = searched;
    staticResults = observer;
    try {
      return search.get();
    } finally {
      subject = null;
      staticResults = unused -> {};
    }
  }

  @Override
  public @Nullable NativeMethod of(String owner, String name, String descriptor) {
    int adapter = owner.indexOf(SUFFIX + "$Adapted");
    return adapter < 0
        ? callOf(owner, name, descriptor)
        : ofAdapter(owner.substring(0, adapter) + SUFFIX, name, descriptor);
  }

  /** For a static operation, an adapter asks the runtime for the class of its value. */
  private @Nullable NativeMethod ofAdapter(String ops, String name, String descriptor) {
    Call call = callOf(ops, name, "(Ljava/lang/Class;" + descriptor.substring(1));
    if (call == null || !call.operation.isStatic()) {
      return null;
    }
    return (interpreter, arguments) -> {
      Instance adapter = (Instance) arguments[0];
      Object value =
          Values.known(adapter.get(Objects.requireNonNull(adapter.type().field("value"))));
      Object[] passed = arguments.clone();
      passed[0] = interpreter.heap().classObject(Heap.typeOf(value));
      return call.call(interpreter, passed);
    };
  }

  private @Nullable Call callOf(String owner, String name, String descriptor) {
    TypeElement ops =
        owner.endsWith(SUFFIX) && !Descriptors.isJdk(owner) ? elementNamed(owner) : null;
    if (ops == null) {
      return null;
    }
    // Ops.adapt returns the concept, whose name cannot be told for sure from that of the class.
    for (ExecutableElement adapt : concepts.requirements().methods().declaredIn(ops, "adapt")) {
      if (concepts.model().types().asElement(adapt.getReturnType()) instanceof TypeElement type
          && Concepts.isConcept(type)
          && ops.getSimpleName().contentEquals(Nesting.flatName(type) + SUFFIX)) {
        ConceptSpec concept = concepts.specOf(type);
        for (Operation operation : concept.operations()) {
          if (operation.name().equals(name) && takes(operation, descriptor)) {
            return new Call(
                concept, operation, new OpsBridge(operation, descriptor, adapt, program.sources()));
          }
        }
      }
    }
    return null;
  }

  private boolean takes(Operation operation, String descriptor) {
    List<String> parameters = Descriptors.parameters(descriptor);
    return !parameters.isEmpty()
        && parameters
            .subList(1, parameters.size())
            .equals(
                operation.signature().getParameterTypes().stream()
                    .map(this::descriptorOf)
                    .toList());
  }

  private String descriptorOf(TypeMirror type) {
    return program.sources().typeOf(type).descriptor();
  }

  private @Nullable TypeElement elementNamed(String name) {
    TypeElement known = subjects.get(name);
    return known != null
        ? known
        : concepts.model().elements().getTypeElement(name.replace('/', '.').replace('$', '.'));
  }

  /** A class with no name, such as an enum constant's, is taken as its nearest superclass. */
  private @Nullable TypeMirror typeOf(String descriptor, CodeRepository repository) {
    Types types = concepts.model().types();
    if (Descriptors.isPrimitive(descriptor)) {
      return types.getPrimitiveType(
          TypeKind.valueOf(Descriptors.keyword(descriptor.charAt(0)).toUpperCase(Locale.ROOT)));
    } else if (descriptor.charAt(0) == '[') {
      TypeMirror component = typeOf(descriptor.substring(1), repository);
      return component == null ? null : types.getArrayType(types.erasure(component));
    }
    TypeElement named = elementNamed(Descriptors.className(descriptor));
    LinkedClass linked = named == null ? repository.find(Descriptors.className(descriptor)) : null;
    LinkedClass above = linked == null ? null : linked.superclass();
    return named != null
        ? named.asType()
        : above == null ? null : typeOf(above.definition().descriptor(), repository);
  }

  /** One method of one {@code Ops} class. */
  private final class Call implements NativeMethod {
    private final ConceptSpec concept;
    private final Operation operation;
    private final OpsBridge bridge;
    private final Map<String, Optional<Binding>> bindings = new HashMap<>();

    Call(ConceptSpec concept, Operation operation, OpsBridge bridge) {
      this.concept = concept;
      this.operation = operation;
      this.bridge = bridge;
    }

    @Override
    public Object call(Interpreter interpreter, Object[] arguments) {
      Object receiver = arguments[0];
      if (receiver == Values.NULL) {
        throw interpreter.exception("java/lang/NullPointerException");
      } else if (receiver instanceof Instance instance
          && (instance.isOpaque() || instance.type().definition().isAbstract())) {
        // What a stand-in answers is made up, and would break any axiom.
        throw new UnsupportedCodeException(
            "an operation of " + instance.type() + ", which has no code");
      }
      String type =
          operation.isStatic() && receiver instanceof ClassObject named
              ? named.descriptor()
              : Heap.typeOf(receiver);
      CodeRepository repository = interpreter.repository();
      Binding binding =
          adapted(type, repository)
              .or(() -> bindings.computeIfAbsent(type, unused -> resolve(type, repository)))
              .orElseThrow(
                  () ->
                      new UnsupportedCodeException(
                          "the operation "
                              + operation.name()
                              + " of "
                              + Descriptors.display(type)));
      Object result = interpreter.call(bridge.to(binding), arguments);
      if (operation.isStatic()) {
        staticResults.accept(result);
      }
      return result;
    }

    private Optional<Binding> adapted(String type, CodeRepository repository) {
      Subject current = subject;
      if (current == null
          || current.adapted().isEmpty()
          || !repository.isAssignable(type, descriptorOf(current.type()))) {
        return Optional.empty();
      }
      // The axiom may be a parent's, whose operation the subject's concept declares again.
      List<ExecutableElement> family =
          concepts.requirements().methods().family(operation.method(), current.concept().type());
      return current.adapted().entrySet().stream()
          .filter(each -> family.contains(each.getKey().method()))
          .map(Map.Entry::getValue)
          .findFirst();
    }

    private Optional<Binding> resolve(String type, CodeRepository repository) {
      TypeMirror mirror = Descriptors.isPrimitive(type) ? null : typeOf(type, repository);
      if (!operation.isStatic()
          && repository.isAssignable(type, descriptorOf(concept.type().asType()))
          && (mirror == null || !Concepts.isAdapter(mirror, concept))) {
        return Optional.of(new Binding(Binding.Kind.METHOD, operation.method()));
      }
      return mirror == null ? Optional.empty() : concepts.dispatch(mirror, concept, operation);
    }
  }
}
