package dev.precept.processor.interpreter.tree;

import java.util.function.Consumer;
import javax.lang.model.type.TypeMirror;

/**
 * An argument that has not been evaluated yet.
 *
 * @param push pushes it as the type with the given descriptor
 */
record Operand(TypeMirror type, Consumer<String> push) {}
