package dev.precept.processor.report;

import dev.precept.processor.diagnostic.Finding;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What the processor and the plugin of one compilation share.
 *
 * <p>The processor passes its findings to the plugin, which knows the options. Also, javac analyses
 * no bodies once a processor has reported an error, so a misspelt key would hide every unguarded
 * call. Printed by the plugin, both show in one run.
 *
 * <p>Gradle loads these classes twice, once for each entry point, so a static field cannot connect
 * the two, and only JDK types can pass between them. What they do share is the compiling thread.
 * For the length of a round, the plugin attaches a map to that thread, as an uncaught-exception
 * handler that passes exceptions on. Unlike the context class loader, that changes nothing for
 * other processors. Parallel compilations have their own threads, and nothing global outlives a
 * round.
 */
public final class Handoff {
  /** The key of the processor's filer, through which the plugin reads class files. */
  public static final String FILER = "filer";

  private static final String RECEIVER = "receiver";
  private static final String PROCESSED = "processed ";

  /** For threads that ignore a new handler, as the common pool's do on JDK 25. */
  private static final ThreadLocal<@Nullable Carrier> REFUSED = new ThreadLocal<>();

  /** Gives the map to whoever shows the {@link Elements} of the same compilation. */
  private record Carrier(
      Elements compilation, Map<String, Object> shared, Thread.UncaughtExceptionHandler previous)
      implements Thread.UncaughtExceptionHandler, Function<Object, Optional<Map<String, Object>>> {
    @Override
    public Optional<Map<String, Object>> apply(Object asking) {
      return compilation.equals(asking) ? Optional.of(shared) : Optional.empty();
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
      previous.uncaughtException(thread, failure);
    }
  }

  private final Map<String, Object> shared;
  private @Nullable Carrier attached;

  /** The plugin's end. */
  public Handoff() {
    this(new HashMap<>());
  }

  private Handoff(Map<String, Object> shared) {
    this.shared = shared;
  }

  /** The processor's end, which can be found during a round. Empty where no plugin runs. */
  @SuppressWarnings("unchecked") // The name says that it is a Carrier, if of another class loader.
  public static Optional<Handoff> find(Elements compilation) {
    Carrier refused = REFUSED.get();
    Object handler =
        refused != null ? refused : Thread.currentThread().getUncaughtExceptionHandler();
    return handler.getClass().getName().equals(Carrier.class.getName())
        ? ((Function<Object, Optional<Map<String, Object>>>) handler)
            .apply(compilation)
            .map(Handoff::new)
        : Optional.empty();
  }

  /** The plugin calls this when a round starts. If two plugins do, the later one is found. */
  public void attach(Elements compilation) {
    Thread thread = Thread.currentThread();
    Thread.UncaughtExceptionHandler previous = thread.getUncaughtExceptionHandler();
    if (previous instanceof Carrier other && other.compilation().equals(compilation)) {
      previous = other.previous();
    }
    attached = new Carrier(compilation, shared, previous);
    thread.setUncaughtExceptionHandler(attached);
    if (!attached.equals(thread.getUncaughtExceptionHandler())) {
      REFUSED.set(attached);
    }
  }

  /** The plugin calls this when a round ends. */
  public void detach() {
    Thread thread = Thread.currentThread();
    if (attached != null && attached.equals(thread.getUncaughtExceptionHandler())) {
      thread.setUncaughtExceptionHandler(attached.previous());
    }
    REFUSED.remove();
    attached = null;
  }

  /** Leaves a value for the other entry point, which can use it only by a JDK type. */
  public void put(String key, Object value) {
    shared.put(key, value);
  }

  public <T> Optional<T> get(String key, Class<T> jdkType) {
    return Optional.ofNullable(shared.get(key)).map(jdkType::cast);
  }

  /** The receiver returns whether it takes over the duty to report a finding. */
  public void receiveFindings(Predicate<Finding> receiver) {
    Predicate<Map<String, Object>> decoding = map -> receiver.test(PortableFinding.decode(map));
    put(RECEIVER, decoding);
  }

  /** Returns false if the processor must report the finding itself. */
  @SuppressWarnings("unchecked") // Only receiveFindings uses the key.
  public boolean pass(Finding finding) {
    return get(RECEIVER, Object.class)
        .map(receiver -> (Predicate<Map<String, Object>>) receiver)
        .filter(receiver -> receiver.test(PortableFinding.encode(finding)))
        .isPresent();
  }

  /** Tells the plugin that the processor has seen the type, whatever came of it. */
  public void markProcessed(TypeElement type) {
    put(PROCESSED + type.getQualifiedName(), true);
  }

  public boolean isProcessed(TypeElement type) {
    return shared.containsKey(PROCESSED + type.getQualifiedName());
  }
}
