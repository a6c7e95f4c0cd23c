package dev.precept.processor.compact;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.lang.reflect.Modifier;
import org.junit.jupiter.api.Test;

class SlotsTest {
  private static final String RATING =
      "@CompactOptional(min = 0, max = 10) record Rating(int value) {}";

  private static Compiled clean(String... sources) {
    return Program.of(sources).withLint().withOptions("-Werror").assertFindings();
  }

  @Test
  void generatedCodeReadsAsIfWrittenByHand() throws IOException {
    clean(RATING, "@CompactOptional(min = 1900, max = 2100) public record Year(short value) {}")
        .assertMatchesGolden("RatingSlots")
        .assertMatchesGolden("YearSlots");
  }

  @Test
  void slotsStartAbsentAndKeepWhatIsSet() {
    clean(
            RATING,
            """
            class Use {
              static void run() {
                RatingSlots ratings = new RatingSlots(3);
                assert ratings.size() == 3 && new RatingSlots(0).size() == 0;
                assert !ratings.isPresent(0) && ratings.get(2).isEmpty();
                ratings.set(1, new Rating(0));
                assert ratings.isPresent(1) && ratings.get(1).equals(Optional.of(new Rating(0)));
                assert !ratings.isPresent(0) && !ratings.isPresent(2);
                ratings.clear(1);
                assert !ratings.isPresent(1) && ratings.get(1).isEmpty();

                byte field = RatingSlots.ABSENT;
                assert RatingSlots.unpack(field).isEmpty();
                field = RatingSlots.pack(new Rating(3));
                assert RatingSlots.unpack(field).equals(Optional.of(new Rating(3)));
              }
            }
            """)
        .call("Use", "run");
  }

  @Test
  void badInputIsRefusedWithItsValueAndChangesNothing() {
    Object refusals =
        clean(
                RATING,
                """
                class Use {
                  static String run() {
                    RatingSlots ratings = new RatingSlots(2);
                    ratings.set(0, new Rating(7));
                    List<Runnable> calls = List.of(
                        () -> ratings.set(0, new Rating(11)),
                        () -> ratings.set(0, new Rating(-1)),
                        () -> ratings.set(0, new Rating(256)),
                        () -> ratings.set(0, null),
                        () -> ratings.set(2, new Rating(1)),
                        () -> ratings.get(-1),
                        () -> ratings.clear(3),
                        () -> ratings.isPresent(4),
                        () -> RatingSlots.unpack((byte) 11),
                        () -> new RatingSlots(-5));
                    String refusals = "";
                    for (Runnable call : calls) {
                      try {
                        call.run();
                      } catch (RuntimeException e) {
                        refusals += e.getClass().getSimpleName() + ": " + e.getMessage() + "\\n";
                      }
                    }
                    assert ratings.get(0).equals(Optional.of(new Rating(7))) && !ratings.isPresent(1);
                    return refusals;
                  }
                }
                """)
            .call("Use", "run");
    assertThat(refusals)
        .isEqualTo(
            """
            IllegalArgumentException: Rating 11 is outside 0..10
            IllegalArgumentException: Rating -1 is outside 0..10
            IllegalArgumentException: Rating 256 is outside 0..10
            NullPointerException: Rating is null; for no value use clear or ABSENT
            IndexOutOfBoundsException: Index 2 out of bounds for length 2
            IndexOutOfBoundsException: Index -1 out of bounds for length 2
            IndexOutOfBoundsException: Index 3 out of bounds for length 2
            IndexOutOfBoundsException: Index 4 out of bounds for length 2
            IllegalArgumentException: 11 is neither ABSENT nor a packed Rating in 0..10
            IllegalArgumentException: negative size: -5
            """);
  }

  @Test
  void slotsAreAsVisibleAsTheirRecord() throws ClassNotFoundException {
    ClassLoader loader =
        clean(
                """
                package shop;
                public class Outer {
                  @CompactOptional(min = 0, max = 1) public record Open(int value) {}
                  @CompactOptional(min = 0, max = 1) protected record Kept(int value) {}
                  interface Inner { @CompactOptional(min = 0, max = 1) record Deep(int value) {} }
                }
                """)
            .newLoader();
    assertThat(Modifier.isPublic(loader.loadClass("shop.Outer_OpenSlots").getModifiers())).isTrue();
    assertThat(loader.loadClass("shop.Outer_KeptSlots").getModifiers()).isEqualTo(Modifier.FINAL);
    assertThat(loader.loadClass("shop.Outer_Inner_DeepSlots").getModifiers())
        .isEqualTo(Modifier.FINAL);
  }

  @Test
  void usersNamesDoNotDisturbGeneratedCode() {
    String names =
        "Optional Objects Arrays String Object IllegalArgumentException Generated ABSENT MIN"
            + " value number packed slots index size Größe A$B";
    for (String header : new String[] {"", "package shop; "}) {
      Program program = Program.of().withLint();
      for (String name : names.split(" ", -1)) {
        program.withFile(
            (header.isEmpty() ? "" : "shop.") + name,
            header
                + "@dev.precept.CompactOptional(min = 0, max = 200) record %1$s(int %1$s) {}"
                    .formatted(name));
      }
      program.assertFindings();
    }
  }

  @Test
  void theCanonicalConstructorIsChosenAmongOverloads() {
    clean(
            """
            @CompactOptional(min = 'a', max = Letter.LAST)
            record Letter(char value) {
              static final char LAST = 'z';
              Letter(int offset) { this((char) ('a' + offset)); }
              Letter(byte unused) { this('?'); }
              Letter(long unused) { this('?'); }
              static void run() {
                assert LetterSlots.unpack(LetterSlots.pack(new Letter('q'))).get().value() == 'q';
              }
            }
            """)
        .call("Letter", "run");
  }

  @Test
  void aGenericRecordHasGenericSlots() {
    clean(
            """
            @CompactOptional(min = 1, max = 1000)
            record Id<@TotallyOrdered T extends Comparable<T>>(int value) {
              static void run() {
                IdSlots<String> ids = new IdSlots<>(1);
                ids.set(0, new Id<>(7));
                Optional<Id<String>> unpacked = IdSlots.unpack(IdSlots.pack(new Id<String>(7)));
                assert unpacked.isPresent() && unpacked.equals(ids.get(0));
              }
            }
            """)
        .call("Id", "run");
  }

  @Test
  void deprecationDrawsNoWarningInGeneratedCode() {
    clean(
        "@Deprecated @CompactOptional(min = 0, max = 1) record A(int v) {}",
        "@CompactOptional(min = 0, max = 1) record B(int v) { @Deprecated(forRemoval = true) B {} }",
        "@CompactOptional(min = 0, max = 1) record C(int v) { @Deprecated public int v() { return v; } }",
        "@Deprecated class D { @CompactOptional(min = 0, max = 1) record In(int v) {} }",
        "@CompactOptional(min = 0, max = 1) record E(@SuppressWarnings(\"deprecation\") @Deprecated int v) {}");
  }

  @Test
  void slotsNeedNoRuntime() {
    Program.of()
        .withFile("Rating", "import dev.precept.CompactOptional; " + RATING)
        .withFile("Use", "class Use { RatingSlots ratings = new RatingSlots(1); }")
        .withoutRuntime()
        .assertFindings();
  }
}
