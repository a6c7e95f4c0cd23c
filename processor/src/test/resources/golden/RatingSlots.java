import dev.precept.Generated;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * A fixed number of optional {@link Rating} values, in one {@code byte} each.
 *
 * <p>Like an array, it is not synchronized, and a bad index throws {@link IndexOutOfBoundsException}.
 */
@SuppressWarnings("all")
@Generated
final class RatingSlots {
  /**
   * The packed form of no value.
   */
  public static final byte ABSENT = -1;

  private static final long MIN = 0L;

  private static final long MAX = 10L;

  private final byte[] slots;

  /**
   * Makes that many slots, all absent.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public RatingSlots(int size) {
    if (size < 0) {
      throw new IllegalArgumentException("negative size: " + size);
    }
    slots = new byte[size];
    Arrays.fill(slots, ABSENT);
  }

  /**
   * The number of slots, present or absent.
   */
  public int size() {
    return slots.length;
  }

  /**
   * Whether the slot holds a value.
   */
  public boolean isPresent(int index) {
    return slots[Objects.checkIndex(index, slots.length)] != ABSENT;
  }

  /**
   * The slot's value, if it holds one.
   */
  public Optional<Rating> get(int index) {
    return unpack(slots[Objects.checkIndex(index, slots.length)]);
  }

  /**
   * Puts the value into the slot. A call that throws changes nothing.
   *
   * @throws IllegalArgumentException if the value is outside 0..10
   */
  public void set(int index, Rating value) {
    slots[Objects.checkIndex(index, slots.length)] = pack(value);
  }

  /**
   * Makes the slot absent.
   */
  public void clear(int index) {
    slots[Objects.checkIndex(index, slots.length)] = ABSENT;
  }

  /**
   * The packed form of the value, which is never {@link #ABSENT}.
   *
   * @throws IllegalArgumentException if the value is outside 0..10
   */
  public static byte pack(Rating value) {
    Objects.requireNonNull(value, "Rating is null; for no value use clear or ABSENT");
    long number = value.value();
    if (number < MIN || number > MAX) {
      throw new IllegalArgumentException("Rating " + number + " is outside 0..10");
    }
    return (byte) number;
  }

  /**
   * The value that was packed, or none for {@link #ABSENT}.
   *
   * @throws IllegalArgumentException if no value packs to that number
   */
  public static Optional<Rating> unpack(byte packed) {
    if (packed == ABSENT) {
      return Optional.empty();
    }
    long number = packed;
    if (number < MIN || number > MAX) {
      throw new IllegalArgumentException(
          packed + " is neither ABSENT nor a packed Rating in 0..10");
    }
    return Optional.of(new Rating((int) number));
  }
}
