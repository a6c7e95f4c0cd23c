package dev.precept.processor.concept.laws;

import dev.precept.processor.concept.Binding;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Operation;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.TypeMirror;

/**
 * A type that must keep a concept's axioms.
 *
 * @param associated the concept's associated types, or none to infer them
 * @param adapted for {@code @Adapt}, the adapter's methods, which {@code Ops} may know nothing of
 */
record Subject(
    TypeMirror type,
    ConceptSpec concept,
    List<TypeMirror> associated,
    Map<Operation, Binding> adapted) {
  Subject(TypeMirror type, ConceptSpec concept) {
    this(type, concept, List.of(), Map.of());
  }
}
