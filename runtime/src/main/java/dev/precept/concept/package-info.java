/**
 * Run-time dispatch for the generated {@code Ops} classes of concepts. Only generated code calls
 * it.
 *
 * <p>Each {@code Ops} class describes its operations to one {@link dev.precept.concept.Dispatcher}.
 * On the first call for a class, the dispatcher resolves the operation by the compiler's rules and
 * caches the result as a {@link dev.precept.concept.Route}. The route tells generated code to call
 * the interface, a customization, the default method or a method handle.
 */
@NullMarked
package dev.precept.concept;

import org.jspecify.annotations.NullMarked;
