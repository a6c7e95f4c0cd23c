/**
 * The framework that the annotation processor's features run in. It works in any compiler.
 *
 * <p>A feature implements {@code Step}, which turns an annotated type into generated classes and
 * findings. {@code Rounds} runs the steps, and defers a type to a later round while something that
 * it names is still missing. A {@code DeclarationRule} checks declarations and generates nothing.
 *
 * <p>Steps build classes with JavaPoet, helped by {@code TypeNames}, {@code Signature} and {@code
 * Forwarding}. {@code SourceFile} then chooses imports so that no name of the user's hides a class,
 * and {@code SourceWriter} writes the file.
 */
@NullMarked
package dev.precept.processor.generate;

import org.jspecify.annotations.NullMarked;
