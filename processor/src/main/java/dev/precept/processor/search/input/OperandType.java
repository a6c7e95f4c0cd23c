package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.GenericType;
import org.jspecify.annotations.Nullable;

/**
 * What a search compares.
 *
 * @param siblings a supertype whose other subclasses are operands too
 * @param home the package of the code under test, where subclasses are looked for
 */
public record OperandType(GenericType type, @Nullable String siblings, String home) {}
