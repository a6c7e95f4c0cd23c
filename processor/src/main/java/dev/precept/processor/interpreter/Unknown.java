package dev.precept.processor.interpreter;

/**
 * A value that comes from code which could not be followed. What is computed from it is unknown
 * too.
 *
 * @param reason that code, as a noun
 */
public record Unknown(String reason) {}
