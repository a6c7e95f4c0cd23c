package dev.precept.lsp;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** A progress indicator that appears with its first message. An editor without one gets a log. */
final class Progress implements AutoCloseable {
  private final LanguageClient client;
  private final boolean shown;
  private final Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());
  // Nothing may be sent before the editor has accepted the token, and the work need not wait.
  private @Nullable CompletableFuture<?> sent;

  Progress(LanguageClient client, boolean shown) {
    this.client = client;
    this.shown = shown;
  }

  synchronized void report(String message) {
    if (!shown) {
      client.logMessage(new MessageParams(MessageType.Info, "Precept: " + message));
    } else if (sent == null) {
      sent = client.createProgress(new WorkDoneProgressCreateParams(token));
      WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
      begin.setTitle("Precept");
      begin.setMessage(message);
      send(begin);
    } else {
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(message);
      send(report);
    }
  }

  @Override
  public synchronized void close() {
    send(new WorkDoneProgressEnd());
  }

  private void send(WorkDoneProgressNotification step) {
    if (sent != null) {
      sent =
          sent.thenRun(
              () -> client.notifyProgress(new ProgressParams(token, Either.forLeft(step))));
    }
  }
}
