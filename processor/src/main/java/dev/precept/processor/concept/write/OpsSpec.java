package dev.precept.processor.concept.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.Operation;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.permission.MethodRequirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * What goes into one {@code Ops} class.
 *
 * @param axioms those that the class can call
 * @param adapts false if an operation has taken the name of {@code Ops.adapt}
 */
record OpsSpec(
    ClassName name,
    ConceptSpec concept,
    List<Entry> entries,
    List<ExecutableElement> axioms,
    boolean adapts) {

  /**
   * One operation.
   *
   * @param index its position in the dispatcher
   * @param key its name, made unique among its overloads
   */
  record Entry(
      Operation operation,
      int index,
      String key,
      MethodRequirement requirement,
      List<ExecutableElement> customizations) {}

  static ClassName nameFor(TypeElement concept, Model model) {
    return ClassName.get(model.packageName(concept), Nesting.flatName(concept) + "Ops");
  }

  static OpsSpec read(
      TypeElement type, Location location, Concepts concepts, Consumer<Finding> findings) {
    ConceptSpec concept = concepts.specOf(type);
    ClassName name = nameFor(type, concepts.model());
    Predicate<ExecutableElement> inReach =
        method -> Visibility.isReachable(method, name.packageName(), concepts.model());
    Stream.concat(concept.customizations().stream(), concept.axioms().stream())
        .filter(inReach.negate())
        .findFirst()
        .ifPresent(
            hidden ->
                findings.accept(
                    Code.CONCEPT_DEFINITION
                        .error(
                            location, name.simpleName() + " cannot call " + Describe.method(hidden))
                        .fix("make " + Describe.type(Methods.owner(hidden)) + " public")));
    List<ExecutableElement> axioms = new ArrayList<>();
    for (ExecutableElement axiom : concept.axioms().stream().filter(inReach).toList()) {
      hiddenTypeIn(axiom, name.packageName(), concepts.model())
          .ifPresentOrElse(
              hidden ->
                  findings.accept(
                      Code.CONCEPT_DEFINITION
                          .error(
                              location,
                              name.simpleName() + " cannot call " + Describe.method(axiom))
                          .fix("make " + Describe.type(hidden) + " public")),
              () -> axioms.add(axiom));
    }
    List<Entry> entries = new ArrayList<>();
    List<String> keys = keysOf(concept, concepts.model());
    for (Operation operation : concept.operations()) {
      MethodRequirement requirement = concepts.requirements().ofCall(operation.method(), type);
      if (!PermissionAnnotationWriter.canState(requirement)) {
        findings.accept(
            Code.CONCEPT_DEFINITION
                .error(
                    location,
                    operation.name()
                        + " inherits requirements that cannot be written on one method")
                .because("it needs " + requirement.describe())
                .fix("declare it again in " + Describe.type(type) + ", with one requirement"));
      }
      List<ExecutableElement> customizations =
          concepts.customizationsOf(concept, operation).stream().filter(inReach).toList();
      entries.add(
          new Entry(
              operation, entries.size(), keys.get(entries.size()), requirement, customizations));
    }
    boolean adapts = concept.operations().stream().noneMatch(OpsSpec::hidesAdapt);
    if (!adapts) {
      findings.accept(
          Code.NAME_CLASH
              .error(location, "cannot generate " + name.simpleName() + ".adapt")
              .because("the operation adapt() would have the same signature there")
              .fix("rename the operation"));
    }
    if (concept.operations().stream().anyMatch(each -> hidesEquals(each, concept))) {
      findings.accept(
          Code.NAME_CLASH
              .error(location, "cannot generate " + name.simpleName() + ".equals")
              .because("with its receiver, the operation equals() would clash with Object's")
              .fix("rename the operation"));
    }
    return new OpsSpec(name, concept, entries, axioms, adapts);
  }

  /** A class that the call would have to cast a value to, and cannot name. */
  private static Optional<TypeElement> hiddenTypeIn(
      ExecutableElement axiom, String packageName, Model model) {
    return axiom.getParameters().stream()
        .flatMap(each -> Hierarchy.upperBounds(TypeParts.innermost(each.asType())).stream())
        .filter(type -> !Visibility.isReachable(type, packageName, model))
        .findFirst();
  }

  /**
   * A unique key for each operation: "size", or "add_String_int" for an overload. An {@code Ops}
   * class finds the methods of an adapter in another jar by these keys, so their format must not
   * change.
   */
  static List<String> keysOf(ConceptSpec concept, Model model) {
    List<String> names = concept.operations().stream().map(Operation::name).toList();
    NameAllocator keys = new NameAllocator();
    List<String> found = new ArrayList<>();
    for (Operation operation : concept.operations()) {
      StringBuilder key = new StringBuilder(operation.name());
      if (Collections.frequency(names, operation.name()) > 1) {
        for (TypeMirror parameter : operation.signature().getParameterTypes()) {
          key.append('_').append(Describe.type(model.types().erasure(parameter)));
        }
      }
      found.add(keys.newName(key.toString().replace("[]", "Array")));
    }
    return found;
  }

  /** Whether the operation's static method would have the signature of {@code Object.equals}. */
  static boolean hidesEquals(Operation operation, ConceptSpec concept) {
    return takesOnlyReceiver(operation, "equals")
        && concept.self().stream()
            .flatMap(self -> self.getBounds().stream())
            .allMatch(Hierarchy::isObject);
  }

  private static boolean hidesAdapt(Operation operation) {
    return takesOnlyReceiver(operation, "adapt");
  }

  private static boolean takesOnlyReceiver(Operation operation, String name) {
    return operation.name().equals(name)
        && !operation.isStatic()
        && operation.method().getParameters().isEmpty();
  }
}
