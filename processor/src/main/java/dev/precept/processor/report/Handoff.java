package dev.precept.processor.report;
import dev.precept.processor.diagnostic.Finding;

import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Lets the processor pass its findings to the plugin of the same compilation.
 *
 * <p>javac analyses no bodies once a processor has reported an error, so a misspelt key would hide
 * every unguarded call. Printed by the plugin, both show in one run.
 */
public final class Handoff {
  /** Takes over the duty to print a finding. */
  public interface Receiver {
    /** Returns false if the finding has no place in source, so that the caller must print it. */
    boolean printLater(Finding finding);
  }

  // Elements is the one object that both entry points are given. A receiver refers back to it, so
  // only a weak value lets a finished compilation be collected.
  private static final Map<Elements, WeakReference<Receiver>> RECEIVERS = new WeakHashMap<>();
  private static final Map<Elements, Set<String>> PROCESSED = new WeakHashMap<>();

  private Handoff() {}

  public static synchronized void register(Elements compilation, Receiver receiver) {
    RECEIVERS.put(compilation, new WeakReference<>(receiver));
  }

  /** Empty where no plugin runs, or where the build tool loads the processor apart from it. */
  public static synchronized Optional<Receiver> receiver(Elements compilation) {
    return Optional.ofNullable(RECEIVERS.get(compilation)).map(WeakReference::get);
  }

  /** Tells the plugin that the processor has seen the type, whatever came of it. */
  public static synchronized void markProcessed(Elements compilation, TypeElement type) {
    PROCESSED
        .computeIfAbsent(compilation, unused -> new HashSet<>())
        .add(type.getQualifiedName().toString());
  }

  /** Also false where the build tool loads the processor apart from the plugin. */
  public static synchronized boolean isProcessed(Elements compilation, TypeElement type) {
    return PROCESSED
        .getOrDefault(compilation, Set.of())
        .contains(type.getQualifiedName().toString());
  }
}
