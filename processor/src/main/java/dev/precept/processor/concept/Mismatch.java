package dev.precept.processor.concept;

import java.util.List;

/**
 * One way in which a type falls short of a concept.
 *
 * @param lines what is missing, and then any near miss with the reason why it does not fit
 */
public record Mismatch(List<String> lines, String fix, boolean ambiguous) {}
