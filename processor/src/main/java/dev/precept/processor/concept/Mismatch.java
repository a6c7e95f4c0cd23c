package dev.precept.processor.concept;

import java.util.List;

/**
 * One reason why a type does not satisfy a concept.
 *
 * @param lines what is missing, and then any near miss with the reason why it does not fit
 */
public record Mismatch(List<String> lines, String fix, boolean ambiguous) {}
