/**
 * Reads concepts and decides whether a type satisfies one. A concept is an interface that a type
 * satisfies by having its methods, which are called operations. Its {@code @Self} type parameter
 * stands for that type, and the others are associated types. A default method is a fallback, and a
 * customization is a static method that supplies an operation to a type that lacks it.
 *
 * <p>Start at {@code Concepts}. It reads a {@code ConceptSpec}, and {@code ConceptMatcher} matches
 * a type against it in two steps: {@code OverloadResolver} chooses a method for each operation from
 * erased signatures, as the runtime does, and {@code GenericSignatureVerifier} checks the type
 * arguments. The result is a {@code ConceptMatch}.
 *
 * <p>{@code DefinitionValidator} reports malformed concepts. The subpackage {@code write} generates
 * code, and {@code use} checks constraints on type parameters.
 */
@NullMarked
package dev.precept.processor.concept;

import org.jspecify.annotations.NullMarked;
