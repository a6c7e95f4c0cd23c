package dev.precept.processor.compact;

import javax.lang.model.element.ExecutableElement;

/** A record that can be packed: how to take it apart, store it, and make it again. */
record SlotsSpec(
    IntegralType component,
    ExecutableElement accessor,
    ExecutableElement constructor,
    Encoding encoding) {}
