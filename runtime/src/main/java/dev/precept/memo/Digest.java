package dev.precept.memo;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The key of a {@link dev.precept.Fingerprint} argument: the first 128 bits of the SHA-256 of a tag
 * for its type, its length (-1 for null) and its elements, all big-endian. The encoding never
 * changes. Only generated code calls this class.
 */
public final class Digest {
  private static final int HEADER_BYTES = 1 + Integer.BYTES;
  private static final int CHUNK_ELEMENTS = 1024;

  /** Writes some of the elements at the start of a buffer. */
  private interface Encoder {
    void encode(ByteBuffer out, int from, int count);
  }

  private final long high;
  private final long low;

  private Digest(ByteBuffer hash) {
    this.high = hash.getLong();
    this.low = hash.getLong();
  }

  /** The digest of the UTF-16 code units. UTF-8 would make all unpaired surrogates alike. */
  public static Digest of(@Nullable String text) {
    return text == null
        ? ofNull('T')
        : of(
            'T',
            text.length(),
            Character.BYTES,
            (out, from, count) -> {
              for (int i = from; i < from + count; i++) {
                out.putChar(text.charAt(i));
              }
            });
  }

  /** The digest of the elements. */
  public static Digest of(boolean @Nullable [] values) {
    return values == null
        ? ofNull('Z')
        : of(
            'Z',
            values.length,
            1,
            (out, from, count) -> {
              for (int i = from; i < from + count; i++) {
                out.put((byte) (values[i] ? 1 : 0));
              }
            });
  }

  /** The digest of the elements. */
  public static Digest of(byte @Nullable [] values) {
    return values == null
        ? ofNull('B')
        : of('B', values.length, 1, (out, from, count) -> out.put(values, from, count));
  }

  /** The digest of the elements. */
  public static Digest of(char @Nullable [] values) {
    return values == null
        ? ofNull('C')
        : of(
            'C',
            values.length,
            Character.BYTES,
            (out, from, count) -> out.asCharBuffer().put(values, from, count));
  }

  /** The digest of the elements. */
  public static Digest of(short @Nullable [] values) {
    return values == null
        ? ofNull('S')
        : of(
            'S',
            values.length,
            Short.BYTES,
            (out, from, count) -> out.asShortBuffer().put(values, from, count));
  }

  /** The digest of the elements. */
  public static Digest of(int @Nullable [] values) {
    return values == null
        ? ofNull('I')
        : of(
            'I',
            values.length,
            Integer.BYTES,
            (out, from, count) -> out.asIntBuffer().put(values, from, count));
  }

  /** The digest of the elements. */
  public static Digest of(long @Nullable [] values) {
    return values == null
        ? ofNull('J')
        : of(
            'J',
            values.length,
            Long.BYTES,
            (out, from, count) -> out.asLongBuffer().put(values, from, count));
  }

  /** The digest of the elements. All NaNs are alike, and the two zeros differ. */
  public static Digest of(float @Nullable [] values) {
    return values == null
        ? ofNull('F')
        : of(
            'F',
            values.length,
            Float.BYTES,
            (out, from, count) -> {
              for (int i = from; i < from + count; i++) {
                out.putInt(Float.floatToIntBits(values[i]));
              }
            });
  }

  /** The digest of the elements. All NaNs are alike, and the two zeros differ. */
  public static Digest of(double @Nullable [] values) {
    return values == null
        ? ofNull('D')
        : of(
            'D',
            values.length,
            Double.BYTES,
            (out, from, count) -> {
              for (int i = from; i < from + count; i++) {
                out.putLong(Double.doubleToLongBits(values[i]));
              }
            });
  }

  private static Digest of(char tag, int length, int width, Encoder encoder) {
    MessageDigest sha256 = start(tag, length);
    ByteBuffer chunk = ByteBuffer.allocate(Math.min(length, CHUNK_ELEMENTS) * width);
    for (int from = 0; from < length; ) {
      int count = Math.min(length - from, CHUNK_ELEMENTS);
      encoder.encode(chunk.clear(), from, count);
      sha256.update(chunk.array(), 0, count * width);
      from += count;
    }
    return new Digest(ByteBuffer.wrap(sha256.digest()));
  }

  private static Digest ofNull(char tag) {
    return new Digest(ByteBuffer.wrap(start(tag, -1).digest()));
  }

  private static MessageDigest start(char tag, int length) {
    try {
      MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
      sha256.update(ByteBuffer.allocate(HEADER_BYTES).put((byte) tag).putInt(length).array());
      return sha256;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform must have SHA-256", e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Digest that && high == that.high && low == that.low;
  }

  @Override
  public int hashCode() {
    return (int) low;
  }

  /** The digest as 32 lower-case hexadecimal digits. */
  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(high).concat(HexFormat.of().toHexDigits(low));
  }
}
