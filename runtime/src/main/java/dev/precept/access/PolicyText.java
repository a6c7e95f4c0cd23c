package dev.precept.access;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a policy file into text, or says why they are none. */
final class PolicyText {
  static final int LARGEST = 16 << 20;

  private PolicyText() {}

  static String read(Path file) {
    String name = file.toString();
    try {
      refuseIfLarge(name, Files.size(file));
      try (InputStream in = Files.newInputStream(file)) {
        return read(name, in);
      }
    } catch (NoSuchFileException e) {
      String place = Names.escape(file.toAbsolutePath().toString());
      throw new PolicyException(name, 0, "there is no file at " + place + "; check the path", e);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  static String read(String name, @Nullable InputStream in) {
    if (in == null) {
      throw new PolicyException(
          name, 0, "the stream is null; check the resource's name, and that it is packaged");
    }
    try {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      refuseIfLarge(name, bytes.length);
      return decode(name, bytes);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  static void refuseIfLarge(String name, long size) {
    if (size > LARGEST) {
      throw new PolicyException(
          name,
          0,
          "a policy file may be at most 16 MB; shorten it with wildcards and inheritance,"
              + " or use Policy.builder()");
    }
  }

  private static PolicyException unreadable(String name, IOException e) {
    String why = Names.escape(e.toString());
    return new PolicyException(
        name, 0, "it cannot be read (" + why + "); check that it is a readable file", e);
  }

  private static String decode(String name, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (malformed) {
      int line = (int) (decoded + "?").lines().count();
      throw new PolicyException(
          name, line, "this line is not valid " + charset + " text; save the file as UTF-8");
    }
    return decoded;
  }

  /** A policy starts with a byte-order mark or with ASCII, whose zero bytes tell the encoding. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 4) {
      return UTF_8;
    }
    int first = ByteBuffer.wrap(bytes).getShort(0) & 0xFFFF;
    if (first == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (first == 0xFFFE || bytes[1] == 0) {
      return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return first == 0xFEFF || bytes[0] == 0 ? UTF_16BE : UTF_8;
  }
}
