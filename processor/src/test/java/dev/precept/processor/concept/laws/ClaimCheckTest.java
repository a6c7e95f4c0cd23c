package dev.precept.processor.concept.laws;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.concept.laws.Sources.ADDABLE;
import static dev.precept.processor.concept.laws.Sources.MONOID;
import static dev.precept.processor.concept.laws.Sources.RATING;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class ClaimCheckTest {
  @Test
  void eachKindOfClaimIsSearched() {
    assertFindings(
        ADDABLE,
        RATING,
        """
        class Claims {
          @Models(Addable.class) record Minus(int n) { // expect warning: concept.law
            public Minus add(Minus other) { return new Minus(n - other.n); }
          }
          @Models(Addable.class) record Plus(int n) {
            public Plus add(Plus other) { return new Plus(n + other.n); }
          }
          enum Hand implements Addable<Hand> { // expect warning: concept.law
            ROCK, PAPER, SCISSORS {};
            public Hand add(Hand other) { return (ordinal() + 1) % 3 == other.ordinal() ? other : this; }
          }
          @Adapt(type = Rating.class, to = Addable.class) // expect warning: concept.law
          static class Ratings {}
          @Adapt(type = Integer.class, to = Addable.class) // expect warning: concept.law
          @Adapt(type = Long.class, to = Addable.class)
          static class Numbers {
            @Customization public static Integer add(Integer a, Integer b) { return a - b; }
            @Customization public static Long add(Long a, Long b) { return a + b; }
          }
          void local() {
            record Gap(long n) implements Addable<Gap> { // expect warning: concept.law
              public Gap add(Gap other) { return new Gap(Math.abs(n - other.n)); }
            }
          }
        }
        """);
  }

  @Test
  void customizationsAreSearched() {
    assertFindings(
        """
        @Concept
        interface Joinable<@Self T> {
          T join(T other);

          @Customization static String join(String a, String b) { return a + b; } // expect warning: concept.law
          @Customization static Integer join(Integer a, Integer b) { return Math.max(a, b); }
          @Customization static List<?> join(List<?> a, List<?> b) { return a; } // expect warning: concept.law

          @Axiom
          static <@Requires(Joinable.class) T> boolean commutative(T a, T b) {
            return Objects.equals(JoinableOps.join(a, b), JoinableOps.join(b, a));
          }
        }
        """);
  }

  @Test
  void aRefinedConceptBringsItsParentsAxiomsOnce() {
    Compiled compiled =
        assertFindings(
            ADDABLE,
            MONOID,
            """
            class Refined {
              @Models({Monoid.class, Addable.class}) record Odd(int n) { // expect warning: concept.law
                public static Odd zero() { return new Odd(0); }
                public Odd add(Odd other) { return new Odd(2 * n + other.n); }
              }
              @Models(Monoid.class) record Product(int n) { // expect warning: concept.law
                public Product() { this(0); }
                public Product add(Product other) { return new Product(n * other.n); }
              }
            }
            """);
    assertThat(compiled.messages().get(0)).contains("Odd breaks Addable's axiom \"associative\"");
    assertThat(compiled.messages().get(1)).contains("Product breaks Monoid's axiom \"identity\"");
  }

  @Test
  void aGenericModelIsSearchedWithPlainArguments() {
    assertFindings(
        ADDABLE,
        """
        class Generic {
          record Last<E>(E value) implements Addable<Last<E>> {
            public Last<E> add(Last<E> other) { return other; }
          }
          record Max<E extends Comparable<E>>(E value) implements Addable<Max<E>> {
            public Max<E> add(Max<E> other) { return value.compareTo(other.value) < 0 ? other : this; }
          }
          @Models(Addable.class) record Without<E>(Set<E> items) { // expect warning: concept.law
            public Without<E> add(Without<E> other) {
              Set<E> rest = new HashSet<>(items);
              rest.removeAll(other.items);
              return new Without<>(rest);
            }
          }
          @Models(Addable.class) record Box<@Requires(Addable.class) E>(E value) {
            public Box<E> add(Box<E> other) { return new Box<>(AddableOps.add(value, other.value)); }
          }
          @Models(Addable.class) record Twice<@Requires(Addable.class) E>(E value) { // expect warning: concept.law
            public Twice<E> add(Twice<E> other) {
              return new Twice<>(AddableOps.add(value, AddableOps.add(other.value, other.value)));
            }
          }
        }
        """);
  }

  @Test
  void aFaultIsReportedAtTheClassThatHasIt() {
    assertFindings(
        ADDABLE,
        """
        class Families {
          sealed interface Size extends Addable<Size> {} // expect warning: concept.law
          record Known(int n) implements Size {
            public Size add(Size other) { return other instanceof Known k ? new Known(n + k.n) : new Known(n + 1); }
          }
          record Absent() implements Size {
            public Size add(Size other) { return other; }
          }
          interface Open extends Addable<Open> {}
          static class Base implements Addable<Base> { // expect warning: concept.law
            final int n;
            Base(int n) { this.n = n; }
            public Base add(Base other) { return new Base(n - other.n); }
            @Override public boolean equals(Object other) { return other instanceof Base b && n == b.n; }
            @Override public int hashCode() { return n; }
          }
          static class Heir extends Base {
            Heir(int n) { super(n); }
          }
        }
        """);
  }

  @Test
  void aSuppressionOrAnOptionSilencesIt() {
    String model =
        """
        record Minus(int n) implements Addable<Minus> {
          public Minus add(Minus other) { return new Minus(n - other.n); }
        }
        """;
    assertThat(Program.of(ADDABLE, model).compile().findings()).hasSize(1);
    assertFindings(ADDABLE, "@SuppressWarnings(\"precept:concept.law\") " + model);
    Program.of(ADDABLE, model).withOptions("-Xplugin:Precept off=concept.law").assertFindings();
  }

  @Test
  void itShowsWhileTheFileHasErrors() {
    String[] sources = {
      ADDABLE,
      """
            record Minus(int n) implements Addable<Minus> { // expect warning: concept.law
              public Minus add(Minus other) { return new Minus(n - other.n); }
              int unfinished() { return missing; } // expect: javac
            }
            """,
      """
            record Half(int n) implements Addable<Half> {
              public Half add(Half other) { return new Half(n - other.m); } // expect: javac
            }
            """
    };
    assertFindings(sources);
    assertThat(Program.of(sources).inEditor().underlined()).containsExactly("Minus");
  }
}
