/**
 * Refutes axioms. {@code ClaimCheck} and {@code UseCheck} find the types that must keep a concept's
 * axioms, {@code Instantiations} gives each parameter of an axiom a concrete type, and {@code
 * AxiomProperty} hands the search all the parameters as one tuple. The generated {@code Ops}
 * classes dispatch by reflection, which is not interpreted, so {@code OpsMethods} carries out their
 * calls.
 */
@NullMarked
package dev.precept.processor.concept.laws;

import org.jspecify.annotations.NullMarked;
