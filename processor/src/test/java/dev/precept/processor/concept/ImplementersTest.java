package dev.precept.processor.concept;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Types that have an operation by overriding it, in the concept or in a generic supertype. */
class ImplementersTest {
  private static final String ADDABLE = "@Concept interface Addable<@Self T> { T add(T other); }";

  @Test
  void aTypeThatImplementsAConceptForItselfSatisfiesIt() {
    Compiled compiled =
        assertFindings(
            ADDABLE,
            """
            class Main {
              @Models(Addable.class) record Money(int cents) implements Addable<Money> {
                public Money add(Money o) { return new Money(cents + o.cents); }
                public Money add(Record o) { return null; }
              }
              record Pile<E>(int size) implements Addable<Pile<E>> {
                public Pile<E> add(Pile<E> o) { return new Pile<>(size + o.size); }
              }
              static class Base<B extends Base<B>> implements Addable<B> { public B add(B o) { return o; } }
              static class Leaf extends Base<Leaf> { int n = 5; }
              static String run() {
                return AddableOps.add(new Money(1), new Money(2)).cents()
                    + " " + new Main_MoneyAsAddable(new Money(1)).add(new Money(1)).cents()
                    + " " + AddableOps.add(new Pile<String>(2), new Pile<String>(2)).size()
                    + " " + AddableOps.add(new Leaf(), new Leaf()).n;
              }
            }
            """);
    assertThat(compiled.call("Main", "run")).isEqualTo("3 2 4 5");
  }

  @Test
  void oneThatImplementsItForAnotherTypeDoesNot() {
    assertFindings(
        ADDABLE,
        """
        class Main {
          static class Cash implements Addable<Cash> { public Cash add(Cash o) { return o; } }
          static class Coin extends Cash {}
          static class Tip implements Addable<Cash> {
            public Cash add(Cash o) { return o; }
            public Tip add(Tip o) { return o; }
          }
          static class Raw implements Addable { public Object add(Object o) { return ""; } }
          void use(Cash cash, Coin coin, Tip tip, Raw raw) {
            AddableOps.add(cash, coin);
            AddableOps.add(coin, coin); // expect: concept.unsatisfied
            AddableOps.add(tip, tip); // expect: concept.unsatisfied
            AddableOps.add(raw, raw); // expect: concept.unsatisfied
          }
        }
        """);
  }

  @Test
  void overloadsDoNotTieWithTheOverride() {
    Compiled compiled =
        assertFindings(
            "@Concept interface Sink<E> { String put(E item); }",
            """
            class Main {
              static class Log implements Sink<String> {
                public String put(String line) { return "line"; }
                public String put(Integer code) { return "code"; }
              }
              static class Raw implements Sink { public String put(Object any) { return "any"; } }
              static String run() { return SinkOps.put(new Log(), "a") + " " + SinkOps.put(new Raw(), 1); }
            }
            """);
    assertThat(compiled.call("Main", "run")).isEqualTo("line any");
  }

  @Test
  void aGenericSupertypeDoesNotTakeSelfFromATypeThatNarrowsIt() {
    Compiled compiled =
        assertFindings(
            ADDABLE,
            "@Concept interface Ranked<@Self T> { int compareTo(T other); }",
            """
            class Main {
              interface Plus<P> { P add(P other); }
              public record Money(int cents) implements Plus<Money> {
                public Money add(Money o) { return new Money(cents + o.cents); }
              }
              static List<Integer> run() {
                return List.of(
                    AddableOps.add(new Money(1), new Money(2)).cents(),
                    RankedOps.compareTo("a", "b"),
                    RankedOps.compareTo(2, 1),
                    RankedOps.compareTo(java.time.LocalDate.EPOCH, java.time.LocalDate.EPOCH),
                    RankedOps.compareTo(Thread.State.NEW, Thread.State.RUNNABLE));
              }
            }
            """);
    assertThat(compiled.call("Main", "run")).isEqualTo(List.of(3, -1, 1, 0, -1));
  }

  @Test
  void aMethodThatSeveralInterfacesDeclareHasItsNarrowestResult() {
    assertFindings(
        "@Concept interface Indexable<E> { E get(int index); }",
        """
        class Main {
          interface Loose { Object get(int index); }
          interface Tight<X> { X get(int index); }
          interface LooseFirst extends Loose, Tight<String> {}
          interface TightFirst extends Tight<String>, Loose {}
          void use(LooseFirst one, TightFirst other) {
            String a = IndexableOps.get(one, 0);
            String b = IndexableOps.get(other, 0);
            Integer c = IndexableOps.get(one, 0); // expect: concept.unsatisfied
          }
        }
        """);
  }
}
