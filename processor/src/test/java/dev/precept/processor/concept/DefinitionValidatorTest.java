package dev.precept.processor.concept;

import static dev.precept.processor.testing.Program.assertFindings;

import org.junit.jupiter.api.Test;

class DefinitionValidatorTest {
  @Test
  void aMalformedConceptIsRefusedWhereItIsWritten() {
    assertFindings(
        """
        class Concepts {
          @Concept static class NoInterface {} // expect: concept.definition
          @Concept private interface Hidden {} // expect: concept.definition
          @Concept interface TwoSelves<@Self A, @Self B> {} // expect: concept.definition
          interface Plain<@Self T> {} // expect: concept.definition
          @Concept interface Addable<@Self T> { T add(T other); }
          @Concept interface Refines<@Self T> extends Addable<T> {}
          @Concept interface Fixes extends Addable<String> {} // expect: concept.definition
          @Concept interface Zero { @Static default int zero() { return 0; } } // expect: concept.definition
          void body() {
            @Concept interface Local {} // expect: concept.definition
          }
        }
        """);
  }

  @Test
  void customizationsAndAxiomsHaveTheirShapes() {
    assertFindings(
        """
        @Concept interface Sized {
          int size();
          @Customization static int size(Map<?, ?> self) { return 0; }
          @Customization static int size(List<String> self) { return 0; } // expect: concept.definition
          @Customization static int size(int self) { return 0; } // expect: concept.definition
          @Customization static long size(Thread self) { return 0; } // expect: concept.definition
          @Customization static int sise(String self) { return 0; } // expect: concept.definition
          @Customization private static int size(int[] self) { return 0; } // expect: concept.definition
          @Axiom static <T> boolean fine(Class<T> type, T a, T b) { return true; }
          @Axiom static <T> void silent(T a) {} // expect: concept.definition
          @Axiom static <T> boolean mixed(T a, int n) { return true; }
          @Axiom static <V, @Requires(Sized.class) T> boolean two(V v, List<T> all) { return true; }
          @Axiom static <V, T> boolean unclear(V v, T a) { return true; } // expect: concept.definition
          @Axiom static <@Requires(Sized.class) T, U extends Number & Runnable> boolean many(T a, U[] b) { return true; } // expect: concept.definition
          @Axiom static <T> boolean unused(int n) { return true; } // expect: concept.definition
        }
        """,
        """
        class Stray {
          @Customization public static int size(Stray self) { return 0; }
          @Customization public static int size(String self) { return 0; } // expect: concept.definition
          @Axiom static <T> boolean law(T a) { return true; } // expect: concept.definition
        }
        """);
  }

  @Test
  void anAxiomDemandsNoMoreThanItsConceptGives() {
    assertFindings(
        "@Concept interface Sized { int size(); }",
        """
        @Concept interface Joinable<@Self T> {
          T join(T other);
          @Axiom static <@Requires({Joinable.class, Sized.class}) T> boolean sized(T a) { return true; } // expect: concept.definition
          @Axiom static <@EqualityComparable T> boolean equal(T a) { return true; } // expect: concept.definition
          @Axiom static <T extends Number> boolean bounded(T a) { return true; } // expect: concept.definition
          @Axiom static <@Requires(anyOf = {Joinable.class, Sized.class}) T> boolean either(T a) { return true; }
          @Axiom static <@Requires(Joinable.class) T, @Requires(Sized.class) U> boolean other(T a, U b) { return true; }
        }
        """,
        """
        @Concept interface Rich<@Self @EqualityComparable T extends Number> extends Joinable<T>, Sized {
          @Axiom static <@Requires({Rich.class, Joinable.class, Sized.class}) @EqualityComparable T extends Number> boolean all(T a) { return true; }
        }
        """);
  }

  @Test
  void anAxiomTakesOnlyTypesThatOpsCanName() {
    assertFindings(
        """
        class Outer {
          private record Secret() {}
          @Concept interface Sized { // expect: concept.definition
            int size();
            @Axiom static <T> boolean law(T a, Secret b) { return true; }
          }
        }
        """);
  }

  @Test
  void aClaimNamesAnInterfaceThatAnAdapterCanImplement() {
    assertFindings(
        """
        class Claims {
          @Models(String.class) record NoInterface() {} // expect: concept.definition
          @Models({}) record Nothing() {} // expect: concept.definition
          @Models(Runnable.class) private record Hidden() { public void run() {} } // expect: concept.definition
          @Adapt(type = int.class, to = Runnable.class) static class Primitive {} // expect: concept.definition
        }
        """);
  }
}
