package dev.precept.processor.concept.laws;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.concept.laws.Sources.ADDABLE;
import static dev.precept.processor.concept.laws.Sources.MONOID;
import static dev.precept.processor.concept.laws.Sources.TEXTUAL;
import static dev.precept.processor.testing.Program.assertFindings;

import java.util.List;
import org.junit.jupiter.api.Test;

class AxiomPropertyTest {
  @Test
  void theMessageShowsTheValuesAndBothSides() {
    String message =
        assertFindings(
                ADDABLE,
                """
                record Minus(int n) implements Addable<Minus> { // expect warning: concept.law
                  public Minus add(Minus other) { return new Minus(n - other.n); }
                }
                """)
            .message();
    assertThat(message).contains("Minus breaks Addable's axiom \"associative\"");
    assertThat(message).contains("a = {n: 0}   b = {n: 0}   c = {n: 1}");
    assertThat(message).contains("the left side is {n: -1}, and the right side is {n: 1}");
  }

  @Test
  void theSidesAreThoseOfTheComparisonThatFailed() {
    List<String> messages =
        assertFindings(
                """
                @Concept
                interface Sized {
                  int size();
                  default boolean isEmpty() { return size() == 0; }
                  default long bits() { return 8L * size(); }

                  @Axiom static <@Requires(Sized.class) T> boolean a(T bag) {
                    return SizedOps.size(bag) == SizedOps.size(bag) && SizedOps.bits(bag) == 16;
                  }
                  @Axiom static <@Requires(Sized.class) T> boolean b(T bag) {
                    return SizedOps.isEmpty(bag) == (SizedOps.size(bag) == 0);
                  }
                  @Axiom static <@Requires(Sized.class) T> boolean c(T bag) {
                    return bag.equals(bag) && SizedOps.size(bag) < 0;
                  }
                }
                """,
                """
                @Models(Sized.class) record Bag() { // expect warning: concept.law // expect warning: concept.law // expect warning: concept.law
                  public int size() { return 1; }
                  public boolean isEmpty() { return true; }
                }
                """)
            .messages();
    assertThat(messages.get(0)).contains("the left side is 8, and the right side is 16");
    assertThat(messages.get(1)).contains("the left side is true, and the right side is false");
    assertThat(messages.get(2)).contains("bag = Bag {}");
    assertThat(messages.get(2)).doesNotContain("side");
  }

  @Test
  void aFallbackMayCallAStaticOperation() {
    assertFindings(
        """
        @Concept
        interface Bounded<@Self T> {
          int level();
          @Static int limit();
          default int room() { return limit() - level(); }

          @Axiom
          static <@Requires(Bounded.class) T> boolean fits(T a) { return BoundedOps.room(a) >= 0; }
        }
        """,
        """
        class Tanks {
          @Models(Bounded.class) record Tight(int level) {
            Tight { Objects.checkIndex(level, 41); }
            public static int limit() { return 40; }
          }
          @Models(Bounded.class) record Loose(int level) { // expect warning: concept.law
            Loose { Objects.checkIndex(level, 42); }
            public static int limit() { return 40; }
          }
        }
        """);
  }

  @Test
  void extremeValuesDrawANoteAndThrowingNothing() {
    assertFindings(
        TEXTUAL,
        """
        class Texts {
          @Models(Textual.class) record Wide(long n) { // expect note: concept.law
            public String format() { return String.valueOf(n << 1); }
            public static Wide parse(String text) { return new Wide(Long.parseLong(text) >> 1); }
          }
          @Models(Textual.class) record Refusing(int n) {
            public String format() { return n < 0 ? "none" : String.valueOf(n); }
            public static Refusing parse(String text) { return new Refusing(Integer.parseInt(text)); }
          }
        }
        """);
  }

  @Test
  void anOperationThatChangesAValueRaisesNoAlarm() {
    assertFindings(
        ADDABLE,
        MONOID,
        """
        class Mutable {
          @Models(Monoid.class) static final class Counter {
            private static final Counter ZERO = new Counter(0);
            private int n;
            Counter(int n) { this.n = n; }
            public static Counter zero() { return ZERO; }
            public Counter add(Counter other) { n += other.n; return new Counter(n); }
            @Override public boolean equals(Object other) { return other instanceof Counter c && n == c.n; }
            @Override public int hashCode() { return n; }
          }
          @Models(Addable.class) record Log(List<String> lines) {
            public Log add(Log other) { lines.addAll(other.lines); return new Log(List.copyOf(lines)); }
          }
          @Models(Addable.class) static final class Cached { // expect warning: concept.law
            private final int n;
            private int uses;
            Cached(int n) { this.n = n; }
            public Cached add(Cached other) { uses++; return new Cached(n - other.n); }
            @Override public boolean equals(Object other) { return other instanceof Cached c && n == c.n; }
            @Override public int hashCode() { return n; }
          }
        }
        """);
  }

  @Test
  void parametersMayBeOfAnyTypeAndAssumptionsSkipValues() {
    List<String> messages =
        assertFindings(
                """
                @Concept
                interface Codec<V> {
                  String encode(V value);
                  V decode(String text);

                  @Axiom
                  static <V, @Requires(value = Codec.class, with = "V") C> boolean roundTrip(C codec, V value) {
                    V back = CodecOps.decode(codec, CodecOps.encode(codec, value));
                    return back.equals(value);
                  }
                }
                """,
                """
                @Concept
                interface Scalable<@Self T> {
                  T times(int factor);

                  @Axiom
                  static <@Requires(Scalable.class) T> boolean composes(T a, int j, int k) {
                    dev.precept.law.Laws.assume(j > 1 && k > 1 && j < 50 && k < 50);
                    return ScalableOps.times(ScalableOps.times(a, j), k).equals(ScalableOps.times(a, j * k));
                  }
                }
                """,
                """
                class Types {
                  @Models(Codec.class) static class Unsigned { // expect warning: concept.law
                    public String encode(Integer value) { return "" + Math.abs(value); }
                    public Integer decode(String text) { return Integer.valueOf(text); }
                  }
                  static class Decimal implements Codec<Long> {
                    public String encode(Long value) { return value.toString(); }
                    public Long decode(String text) { return Long.valueOf(text); }
                  }
                  static final Codec<String> TRIMMED = new Codec<>() { // expect warning: concept.law
                    public String encode(String value) { return value; }
                    public String decode(String text) { return text.trim(); }
                  };
                  @Models(Scalable.class) record OnlyUp(long n) {
                    public OnlyUp times(int factor) { return new OnlyUp(factor < 0 ? 0 : n * factor); }
                  }
                  @Models(Scalable.class) record Shifted(long n) { // expect warning: concept.law
                    public Shifted times(int factor) { return new Shifted(n + factor); }
                  }
                }
                """)
            .messages();
    assertThat(messages.get(0)).contains("codec = Types.Unsigned {}   value = -1");
  }
}
