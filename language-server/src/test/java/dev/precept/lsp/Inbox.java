package dev.precept.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.UnregistrationParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** All that the server has sent, in order. */
final class Inbox implements LanguageClient {
  /** Only a failing test waits this long. */
  static final int PATIENCE_SECONDS = Integer.getInteger("patience", 90);

  private final List<Object> received = new ArrayList<>();
  private final List<String> log = new ArrayList<>();

  synchronized <T> List<T> all(Class<T> kind) {
    return received.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  synchronized String log() {
    return String.join("\n", log);
  }

  /** Waits until the newest message that is {@code relevant} is also {@code awaited}. */
  synchronized <T> T await(String what, Class<T> kind, Predicate<T> relevant, Predicate<T> awaited)
      throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      Optional<T> newest = all(kind).stream().filter(relevant).reduce((older, newer) -> newer);
      if (newest.filter(awaited).isPresent()) {
        return newest.get();
      }
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        throw new AssertionError(
            "never received %s%nnewest: %s%nshown: %s%nlog: %s"
                .formatted(what, newest, all(MessageParams.class), log));
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }

  private synchronized void add(Object message) {
    received.add(message);
    notifyAll();
  }

  private CompletableFuture<Void> accept(Object request) {
    add(request);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    add(diagnostics);
  }

  @Override
  public void showMessage(MessageParams message) {
    add(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams message) {
    return accept(message).thenApply(nothing -> null);
  }

  @Override
  public synchronized void logMessage(MessageParams message) {
    log.add(message.getMessage());
  }

  @Override
  public void telemetryEvent(Object event) {
    add(event);
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams progress) {
    return accept(progress);
  }

  @Override
  public void notifyProgress(ProgressParams progress) {
    add(progress);
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams registrations) {
    return accept(registrations);
  }

  @Override
  public CompletableFuture<Void> unregisterCapability(UnregistrationParams registrations) {
    return accept(registrations);
  }
}
