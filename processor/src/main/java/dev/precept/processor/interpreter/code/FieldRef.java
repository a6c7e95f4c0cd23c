package dev.precept.processor.interpreter.code;

/** A field as an instruction names it. The owner may only inherit it. */
public record FieldRef(String owner, String name, String descriptor) {}
