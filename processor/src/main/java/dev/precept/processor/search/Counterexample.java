package dev.precept.processor.search;

import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.Event;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Values that break a law.
 *
 * @param objects for a, b and c, the fields that matter and their values as Java writes them
 * @param alike the other fields that were compared, which only have to be the same in all
 * @param surroundings the comparator's own settings that matter
 * @param answers in the order that {@link Law#isBrokenBy} takes them
 * @param entered the methods and lambdas that the comparisons ran
 * @param assumed whether some value is that of an accessor whose class is out of view
 */
record Counterexample(
    Law law,
    Cause cause,
    List<Map<String, String>> objects,
    List<String> alike,
    Map<String, String> surroundings,
    List<Integer> answers,
    Set<Event> events,
    Set<TreePath> entered,
    boolean assumed) {}
