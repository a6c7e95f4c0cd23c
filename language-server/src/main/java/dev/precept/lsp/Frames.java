package dev.precept.lsp;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the well-framed messages of a stream. After one bad header LSP4J by itself would take
 * each body for part of the next header, and never read another message.
 */
final class Frames extends InputStream {
  private static final int LARGEST_MESSAGE = 64 << 20;
  private static final int KEPT_OF_A_LINE = 256;
  // What went before may be the body of a message that had no length.
  private static final Pattern LENGTH =
      Pattern.compile("Content-Length:[ \t]*(\\d{1,18})[ \t]*$", Pattern.CASE_INSENSITIVE);
  private static final Logger LOG = Logger.getLogger(Frames.class.getName());

  private final InputStream in;
  private InputStream frame = InputStream.nullInputStream();

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? frame.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return hasMore() ? frame.read(into, offset, length) : -1;
  }

  private boolean hasMore() throws IOException {
    return frame.available() > 0 || nextFrame();
  }

  private boolean nextFrame() throws IOException {
    long length = 0;
    for (String line = readLine(); line != null; line = readLine()) {
      Matcher header = LENGTH.matcher(line);
      if (header.find()) {
        length = Long.parseLong(header.group(1));
      } else if (line.isEmpty() && length > 0 && length <= LARGEST_MESSAGE) {
        byte[] body = in.readNBytes((int) length);
        ByteArrayOutputStream clean = new ByteArrayOutputStream();
        clean.writeBytes(
            ("Content-Length: " + length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        clean.writeBytes(body);
        frame = new ByteArrayInputStream(clean.toByteArray());
        return body.length == length;
      } else if (line.isEmpty()) {
        LOG.warning("Skipped a message whose Content-Length is not from 1 to " + LARGEST_MESSAGE);
        length = 0;
      }
    }
    return false;
  }

  /** The end of the next line, or null at the end of the stream. */
  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return null;
      }
      if (line.length() == 2 * KEPT_OF_A_LINE) {
        line.delete(0, KEPT_OF_A_LINE);
      }
      if (next != '\r') {
        line.append((char) next);
      }
    }
    return line.toString();
  }
}
