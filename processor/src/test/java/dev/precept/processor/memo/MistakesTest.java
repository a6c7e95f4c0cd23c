package dev.precept.processor.memo;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class MistakesTest {
  @Test
  void eachMisplacedAnnotationDrawsOneErrorAndTheMemoizerStaysUsable() {
    Program.assertFindings(
        """
        interface Wrong {
          @Memoized void run(int[] values); // expect: memo.definition
          @Memoized static int one() { return 1; } // expect: memo.definition
          @Memoized private int two() { return 2; } // expect: memo.definition
          @Memoized(maximumSize = 0) int none(); // expect: memo.definition
          @Memoized int names(@Fingerprint String[] names); // expect: memo.definition
          @Memoized int grid(@Fingerprint int[][] grid); // expect: memo.definition
          @Memoized int number(@Fingerprint int number); // expect: memo.definition
          int plain(@Fingerprint byte[] data); // expect: memo.definition
          static Wrong use(Wrong wrong) { return new WrongMemoizer(wrong); }
        }
        """,
        """
        class Plain {
          Plain(@Fingerprint String text) {} // expect: memo.definition
          @Memoized int size() { return new PlainMemoizer(this).size(); } // expect: memo.definition
          private interface Hidden {
            @Memoized int a(); // expect: memo.definition
            @Memoized int b();
          }
          private record Secret() {}
          interface Leaky { @Memoized Secret get(); } // expect: memo.definition
        }
        """,
        """
        sealed interface Shape {
          @Memoized int area(); // expect: memo.definition
          record Dot(int area) implements Shape {}
          static int use(Shape shape) { return new ShapeMemoizer(shape).area(); }
        }
        """,
        "record Row(@Memoized int id) {} // expect: memo.definition",
        "record Blob(@Fingerprint String text) {} // expect: memo.definition",
        "@interface Tag { @Memoized int value(); } // expect: memo.definition");
  }

  @Test
  void annotationsWithinBodiesAreRefusedToo() {
    Program.assertFindings(
        """
        class Body {
          void run() {
            interface Local {
              @Memoized int a(@Fingerprint String text); // expect: memo.definition
              @Memoized int b();
            }
            new Object() { @Memoized int c() { return 1; } }; // expect: memo.definition
            Consumer<String> d = (@Fingerprint String text) -> {}; // expect: memo.definition
            try {} catch (@Fingerprint RuntimeException e) {} // expect: memo.definition
          }
        }
        """);
  }

  @Test
  void keyThatCouldNeverHitIsRefusedAtItsParameter() {
    Program.assertFindings(
        """
        interface Keys<T, @EqualityComparable K> {
          enum Color { RED }
          record Point(int x) {}
          @Memoized int fine(K k, List<K> ks, Color color, Point point, Optional<String> name, long n);
          @Memoized int bad(
              int[] array, // expect: concept.unsatisfied
              Object object, // expect: concept.unsatisfied
              StringBuilder builder, // expect: concept.unsatisfied
              List<byte[]> arrays, // expect: concept.unsatisfied
              T unknown, // expect: concept.undeclared
              List<T> unknowns, // expect: concept.undeclared
              String... varargs); // expect: concept.unsatisfied
          @Memoized int once(byte[] data); // expect: concept.unsatisfied
          interface Again extends Keys<String, String> { @Memoized int once(byte[] data); }
          static Keys<String, String> use(Again keys) { return new KeysMemoizer<>(keys); }
        }
        """);
  }

  @Test
  void fixNamesFingerprintOnlyWhereItApplies() {
    assertThat(Program.of("interface A { @Memoized int f(byte[] data); }").compile().message())
        .contains("fix: put @Fingerprint on data");
    assertThat(Program.of("interface A { @Memoized int f(String[] names); }").compile().message())
        .doesNotContain("@Fingerprint");
  }

  @Test
  void memoizerKeepsTheConstraintsOfItsInterface() {
    Program.assertFindings(
        """
        interface Sizes<@EqualityComparable K> {
          @Memoized int of(K key);
          static void use() { SizesMemoizer<int[]> arrays; } // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void halfTypedSourceDrawsOnlyTheCompilersErrors() {
    Compiled compiled =
        Program.of(
                "interface A extends Gone { @Memoized(maximumSize = N) Lost f(@Fingerprint What a, Who b); }")
            .compile();
    assertThat(compiled.messages()).isNotEmpty();
    assertThat(String.join("\n", compiled.messages())).doesNotContain("[precept:");
  }
}
