package dev.precept.cli.reproducer;

import dev.precept.processor.interpreter.code.Descriptors;

/**
 * Java source for a value.
 *
 * @param type the descriptor of its static type
 */
record Expression(String text, String type) {
  static final Expression NULL = new Expression("null", "");

  /** The text for a place that takes that primitive. */
  String as(String descriptor) {
    return type.equals(descriptor) ? text : cast(Descriptors.keyword(descriptor.charAt(0)));
  }

  String cast(String javaType) {
    return "(" + javaType + ") " + (text.startsWith("-") ? "(" + text + ")" : text);
  }
}
