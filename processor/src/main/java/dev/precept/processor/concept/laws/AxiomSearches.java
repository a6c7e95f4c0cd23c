package dev.precept.processor.concept.laws;

import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.concept.use.ConstraintQueries;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Runs the searches for axioms in one program. */
final class AxiomSearches {
  private final CompiledProgram program;
  private final Concepts concepts;
  private final ConstraintQueries constraints;
  private final OpsMethods operations;
  private final Set<String> searched;
  private final Map<String, Boolean> lawful = new HashMap<>();

  /**
   * @param searched the types and axioms that the whole compilation has dealt with
   */
  AxiomSearches(CompiledProgram program, Concepts concepts, Set<String> searched) {
    this.program = program;
    this.concepts = concepts;
    this.searched = searched;
    this.constraints = new ConstraintQueries(program.context(), concepts);
    this.operations = new OpsMethods(program, concepts);
    program.replace(operations);
  }

  CompiledProgram program() {
    return program;
  }

  Concepts concepts() {
    return concepts;
  }

  ConstraintQueries constraints() {
    return constraints;
  }

  /** Returns whether this is the first time. */
  boolean markSearched(TypeMirror type, ExecutableElement axiom) {
    return searched.add(type + " " + Methods.owner(axiom) + "." + axiom);
  }

  /** The type that the method serves, if it is one of the concept's customizations. */
  Optional<TypeMirror> receiverOf(ExecutableElement method, ConceptSpec concept) {
    for (Operation operation :
        concept.customizations().contains(method) ? concept.operations() : List.<Operation>of()) {
      if (concepts.customizationsOf(concept, operation).contains(method)) {
        return operation.receiverOf(method);
      }
    }
    return Optional.empty();
  }

  boolean canInstantiate(TypeMirror type) {
    return instantiations().closed(type).isPresent();
  }

  Optional<Refutation> refute(Subject subject, ExecutableElement axiom) {
    TypeMirror type = instantiations().closed(subject.type()).orElse(null);
    if (type == null
        || !Methods.isResolved(axiom)
        || (subject.adapted().isEmpty()
            && !concepts
                .match(type, subject.concept().type(), subject.associated())
                .isSatisfied())) {
      return Optional.empty();
    }
    Map<Element, TypeMirror> arguments = instantiations().of(axiom, type, subject).orElse(null);
    MethodDef method = arguments == null ? null : program.methodOf(axiom).orElse(null);
    if (arguments == null || method == null) {
      return Optional.empty();
    }
    Map<String, GenericType> bindings = new HashMap<>();
    arguments.forEach(
        (variable, argument) ->
            bindings.put(variable.getSimpleName().toString(), program.sources().typeOf(argument)));
    List<GenericType> parameters =
        axiom.getParameters().stream()
            .map(parameter -> program.sources().typeOf(parameter.asType()).substitute(bindings))
            .toList();
    GenericType model = program.sources().typeOf(type);
    ArgumentTuple tuple = new ArgumentTuple(parameters, model, program.searcher().repository());
    AxiomProperty property = new AxiomProperty(method, tuple);
    return operations.during(
        subject,
        property::sawStaticResult,
        () ->
            property
                .refute(program.searcher())
                .map(failure -> new Refutation(nameOf(type), axiom, tuple, failure)));
  }

  private Instantiations instantiations() {
    return new Instantiations(concepts, constraints, this::keepsAxioms);
  }

  /** A generic type is not to blame for a type argument that breaks an axiom itself. */
  private boolean keepsAxioms(TypeMirror type, ConceptSpec concept) {
    String key = type + " " + concept.type();
    // Marking it first ends the recursion of an axiom that needs another model of its concept.
    if (lawful.putIfAbsent(key, true) == null) {
      lawful.put(
          key,
          concept.axioms().stream()
              .allMatch(axiom -> refute(new Subject(type, concept), axiom).isEmpty()));
    }
    return lawful.getOrDefault(key, false);
  }

  private static String nameOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED && Hierarchy.element(type).getSimpleName().isEmpty()
        ? "this anonymous class"
        : Describe.type(type);
  }
}
