import dev.precept.Generated;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * A fixed number of optional {@link Year} values, in one {@code byte} each.
 *
 * <p>Like an array, it is not synchronized, and a bad index throws {@link IndexOutOfBoundsException}.
 */
@SuppressWarnings("all")
@Generated
public final class YearSlots {
  /**
   * The packed form of no value.
   */
  public static final byte ABSENT = 107;

  private static final long MIN = 1900L;

  private static final long MAX = 2100L;

  private final byte[] slots;

  /**
   * Makes that many slots, all absent.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public YearSlots(int size) {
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
  public Optional<Year> get(int index) {
    return unpack(slots[Objects.checkIndex(index, slots.length)]);
  }

  /**
   * Puts the value into the slot. A call that throws changes nothing.
   *
   * @throws IllegalArgumentException if the value is outside 1900..2100
   */
  public void set(int index, Year value) {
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
   * @throws IllegalArgumentException if the value is outside 1900..2100
   */
  public static byte pack(Year value) {
    Objects.requireNonNull(value, "Year is null; for no value use clear or ABSENT");
    long number = value.value();
    if (number < MIN || number > MAX) {
      throw new IllegalArgumentException("Year " + number + " is outside 1900..2100");
    }
    return (byte) number;
  }

  /**
   * The value that was packed, or none for {@link #ABSENT}.
   *
   * @throws IllegalArgumentException if no value packs to that number
   */
  public static Optional<Year> unpack(byte packed) {
    if (packed == ABSENT) {
      return Optional.empty();
    }
    // The first number from MIN on that has these low bits.
    long number = MIN + ((packed - MIN) & 0xFFL);
    if (number < MIN || number > MAX) {
      throw new IllegalArgumentException(
          packed + " is neither ABSENT nor a packed Year in 1900..2100");
    }
    return Optional.of(new Year((short) number));
  }
}
