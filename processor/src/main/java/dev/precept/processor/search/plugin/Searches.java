package dev.precept.processor.search.plugin;

import dev.precept.processor.diagnostic.Code;
import java.util.List;
import java.util.function.Function;

/**
 * A feature's searches. Where their codes are all off, no class is attributed early for them.
 *
 * @param checks makes checks that last only as long as the program that they are given
 * @param onCode what they may report for a method, lambda or method reference
 * @param onClasses what they may report for a class
 */
public record Searches(
    Function<CompiledProgram, List<SearchCheck>> checks, List<Code> onCode, List<Code> onClasses) {}
