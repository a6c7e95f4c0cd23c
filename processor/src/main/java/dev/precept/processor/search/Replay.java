package dev.precept.processor.search;

import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.search.input.Construction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to run a counterexample on a real JVM.
 *
 * @param subject the order or the axiom, or null for a law of {@code equals}
 * @param leading what the subject is passed first: a {@link Construction}, or a {@link GenericType}
 *     for a class. An order is then passed the two objects.
 */
public record Replay(Counterexample example, @Nullable MethodRef subject, List<Object> leading) {}
