package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each program is compiled under {@code -Xlint:all}, and its {@code check} method is run. */
class GeneratedOrderTest {
  private static void check(String... sources) {
    Program.of(sources).withLint().assertFindings().call("Main", "check");
  }

  @Test
  void generatedOrdersKeepTheirLaws() {
    check(
        """
        import dev.precept.law.*;
        class Main {
          enum Suit { CLUBS, HEARTS }
          @TotallyOrdered("suit desc, rank") record Card(Suit suit, int rank) implements Main_CardOrdering.Natural {}
          @TotallyOrdered("cards, stake desc, note, player, seat")
          @WeaklyOrdered(name = "ByPlayer", value = "player desc ignore case, stake")
          record Hand(String player, double stake, List<Card> cards, Optional<String> note, long seat) {}
          static void check() {
            Laws.check(Laws.totalOrder(Card::compareTo), Samples.of(Card.class));
            Laws.check(Laws.totalOrder(Main_HandOrdering.INSTANCE), Samples.of(Hand.class));
            Laws.check(Laws.order(Main_HandByPlayer.INSTANCE), Samples.of(Hand.class));
            String failure = "";
            try { Laws.check(Laws.totalOrder(Main_HandByPlayer.INSTANCE), Samples.of(Hand.class)); }
            catch (AssertionError e) { failure = e.getMessage(); }
            assert failure.contains("only equal values tie") : "the samples hold ties";
          }
        }
        """);
  }

  @Test
  void stepsReachComponentsGettersMethodsAndFields() {
    check(
        """
        class Main {
          interface Named<N> { N getName(); }
          abstract static class Base<K> { K key; @Deprecated int old; }
          @WeaklyOrdered("name, active, size, key.length, old, data.length, desc desc")
          static class Item extends Base<String> implements Named<String> {
            private String name = "n"; private boolean active; private int size;
            byte[] data = {}; char desc = 'a';
            Item(Consumer<Item> change) { key = "k"; change.accept(this); }
            @Override public String getName() { return name; }
            boolean isActive() { return active; }
            int size() throws IllegalStateException { return size; }
          }
          static void check() {
            for (Consumer<Item> raise : List.<Consumer<Item>>of(
                i -> i.name = "o", i -> i.active = true, i -> i.size = 1, i -> i.key = "aa",
                i -> i.old = 1, i -> i.data = new byte[1], i -> i.desc = 'A')) {
              assert Main_ItemOrdering.INSTANCE.less(new Item(i -> {}), new Item(raise));
            }
          }
        }
        """);
  }

  @Test
  void aNullKeyIsNamedEvenWhenBothAreNull() {
    check(
        """
        class Main {
          record Address(String city) {}
          @WeaklyOrdered("address.city, tags") record Person(Address address, List<String> tags) {}
          static String failure(Person person) {
            try { return "" + Main_PersonOrdering.INSTANCE.compare(person, person); }
            catch (NullPointerException e) { return e.getMessage(); }
          }
          static void check() {
            assert failure(new Person(null, null)).contains("by address.city: address is null");
            assert failure(new Person(new Address(null), null)).contains(": address.city is null");
            assert failure(new Person(new Address(""), Arrays.asList("a", null)))
                .contains("by tags: an element is null");
          }
        }
        """);
  }

  @Test
  void onlyATotalOrderTellsApartNullsAtDifferentSteps() {
    check(
        """
        class Main {
          record Address(String city) {}
          @TotallyOrdered("address.city desc nulls last, id")
          @WeaklyOrdered(name = "Weak", value = "address.city nulls last")
          record Person(Address address, int id) implements Main_PersonOrdering.Natural {}
          static void check() {
            Person homeless = new Person(null, 1), vague = new Person(new Address(null), 1);
            assert Main_PersonWeak.INSTANCE.equivalent(homeless, vague);
            assert vague.isLessThan(homeless) && new Person(null, 0).isLessThan(vague);
            assert new Person(new Address("a"), 9).isLessThan(vague);
          }
        }
        """);
  }

  @Test
  void constantsAreFoundNearbyOrByQualifiedName() {
    check(
        """
        package lib;
        public class Orders {
          public static final Comparator<Object> EXTREME = (a, b) -> a.toString().equals(b.toString()) ? 0
              : a.toString().compareTo(b.toString()) < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
        }
        """,
        "@WeaklyOrdered(of = String.class, name = \"ByLength\", value = \"length\") class Holder {}",
        """
        class Main {
          static final Comparator<? super String> BY_LENGTH = Comparator.comparing(String::length);
          @WeaklyOrdered("words using BY_LENGTH")
          @WeaklyOrdered(name = "Down", value = "id desc using lib.Orders.EXTREME")
          @WeaklyOrdered(name = "Later", value = "words using StringByLength.INSTANCE")
          @WeaklyOrdered(name = "Own", value = "next nulls first using Main_LineDown.INSTANCE")
          record Line(List<String> words, int id, Line next) {}
          static void check() {
            Line a = new Line(List.of("z"), 1, null), b = new Line(List.of("aa"), 2, null);
            assert Main_LineOrdering.INSTANCE.less(a, b) && Main_LineLater.INSTANCE.less(a, b);
            assert Main_LineDown.INSTANCE.less(b, a) && Main_LineDown.INSTANCE.greater(a, b);
            assert Main_LineOwn.INSTANCE.less(new Line(null, 0, b), new Line(null, 0, a));
          }
        }
        """);
  }

  @Test
  void ordersNestAndRecurse() {
    check(
        "@TotallyOrdered record Tree(Leaf leaf, List<Tree> children) {}",
        "@TotallyOrdered record Leaf(int value) implements LeafOrdering.Natural {}",
        """
        class Main {
          static Tree tree(int value, Tree... children) {
            return new Tree(new Leaf(value), List.of(children));
          }
          static void check() {
            assert TreeOrdering.INSTANCE.less(tree(1, tree(2, tree(3))), tree(1, tree(2, tree(4))));
            assert TreeOrdering.INSTANCE.less(tree(1), tree(1, tree(0)));
            Leaf one = new Leaf(1), two = new Leaf(2);
            assert one.isLessThanOrEqualTo(one) && !two.isLessThanOrEqualTo(one);
            assert two.isGreaterThan(one) && !two.isGreaterThan(two) && !one.isLessThan(one);
            assert two.isGreaterThanOrEqualTo(two) && !one.isGreaterThanOrEqualTo(two);
            assert one.isEquivalentTo(new Leaf(1)) && !one.isEquivalentTo(two);
          }
        }
        """);
  }

  @Test
  void genericTypesGetATypedInstance() {
    check(
        """
        @TotallyOrdered
        record Pair<A extends Comparable<? super A>, B extends Enum<B>>(A a, List<B> b)
            implements PairOrdering.Natural<A, B> {}
        """,
        "@TotallyOrdered record Box<T extends Number & Comparable<T>>(T value) {}",
        """
        @WeaklyOrdered(of = Class.class, name = "ByName", value = "simpleName")
        class Main<O extends Comparable<O>> {
          @WeaklyOrdered("outer, inner") class Inner<I extends Comparable<I>> { O outer; I inner; }
          record Ref<T extends CharSequence>(T value, List<List<T>> rows) {}
          @WeaklyOrdered("box, pair, any.value.length, text.rows, loose")
          record Mixed(Box<Integer> box, Pair<String, Thread.State> pair, Ref<?> any,
              Ref<? extends String> text, List<? extends Optional<? extends java.time.LocalDate>> loose) {}
          static void check() {
            var early = new Pair<>(java.time.LocalDate.MIN, List.of(Thread.State.NEW));
            assert early.isLessThan(new Pair<>(java.time.LocalDate.MAX, early.b()));
            assert BoxOrdering.<Long>instance().less(new Box<>(1L), new Box<>(2L));
            assert ClassByName.INSTANCE.less(Integer.class, String.class);
            assert Main_MixedOrdering.INSTANCE.less(
                new Mixed(new Box<>(1), null, null, null, null),
                new Mixed(new Box<>(2), null, null, null, null));
          }
        }
        """);
  }

  @Test
  void withNoKeysATypesOwnCompareToDecides() {
    check(
        """
        @SuppressWarnings("rawtypes")
        class Main {
          @TotallyOrdered record Down(int n) implements Main_DownOrdering.Natural {
            @Override public int compareTo(Down other) { return Integer.compare(other.n, n); }
          }
          @TotallyOrdered enum Size { S, M }
          @WeaklyOrdered static class Legacy implements Comparable {
            @Override public int compareTo(Object other) { return 0; }
          }
          @WeaklyOrdered record Old(Legacy legacy, Comparable raw) {}
          static void check() {
            assert Main_DownOrdering.INSTANCE.less(new Down(2), new Down(1));
            assert new Down(2).isLessThan(new Down(1));
            assert Main_SizeOrdering.INSTANCE.less(Size.S, Size.M);
            assert Main_OldOrdering.INSTANCE.less(new Old(new Legacy(), 1), new Old(new Legacy(), 2));
          }
        }
        """);
  }

  @Test
  void interfacesSealedTypesAndEnumsCanBeOrdered() {
    check(
        "@WeaklyOrdered(\"area\") sealed interface Shape extends ShapeOrdering.Natural permits Dot { int area(); }",
        "record Dot(int area) implements Shape {}",
        "@WeaklyOrdered record Drawing(Dot dot, Shape shape) {}",
        "@TotallyOrdered(name = \"ByName\", value = \"name\") enum Size { SMALL, LARGE }",
        """
        class Main {
          static void check() {
            Dot small = new Dot(1), large = new Dot(2);
            Dot larger = ShapeOrdering.INSTANCE.max(small, large);
            assert larger == large && small.isLessThan(large);
            assert DrawingOrdering.INSTANCE.less(new Drawing(small, small), new Drawing(small, large));
            assert SizeByName.INSTANCE.less(Size.LARGE, Size.SMALL);
          }
        }
        """);
  }

  @Test
  void listsAreWalkedInTheWayThatSuitsThem() {
    check(
        """
        class Main {
          @SuppressWarnings("serial")
          static final class Linked extends LinkedList<Integer> {
            Linked(Integer... values) { super(List.of(values)); }
            @Override public Integer get(int index) { throw new AssertionError("quadratic"); }
          }
          static final class Indexed extends AbstractList<Integer> implements RandomAccess {
            @Override public Integer get(int index) { return index; }
            @Override public int size() { return 3; }
            @Override public Iterator<Integer> iterator() { throw new AssertionError("allocates"); }
          }
          @WeaklyOrdered record Row(List<Integer> cells) implements Main_RowOrdering.Natural {}
          @WeaklyOrdered record Chain(Linked cells) {}
          static void check() {
            assert new Row(new Indexed()).isLessThan(new Row(List.of(0, 1, 3)));
            assert new Row(new Linked(0, 1)).isLessThan(new Row(List.of(0, 1, 0)));
            assert Main_ChainOrdering.INSTANCE.less(new Chain(new Linked(1)), new Chain(new Linked(2)));
          }
        }
        """);
  }

  @Test
  void anOrderFromAnotherJarIsAKey(@TempDir Path library) throws IOException {
    Program.assertFindings("package lib; @TotallyOrdered(\"n desc\") public record Rank(int n) {}")
        .saveClasses(library);
    Compiled compiled =
        Program.of(
                """
                @TotallyOrdered record Player(lib.Rank rank) implements PlayerOrdering.Natural {}
                """)
            .withLibrary(library)
            .withLint()
            .assertFindings();
    assertThat(compiled.generatedSource("PlayerOrdering"))
        .contains("RankOrdering.INSTANCE.compare(aRank, bRank)");
  }

  @Test
  void anOrderIsAsVisibleAsItsType() throws ClassNotFoundException {
    ClassLoader loader =
        Program.assertFindings(
                "@TotallyOrdered public record Open(int n) {}",
                "class Shut { @TotallyOrdered public record Inner(int n) {} }")
            .newLoader();
    assertThat(Modifier.isPublic(loader.loadClass("OpenOrdering").getModifiers())).isTrue();
    assertThat(Modifier.isPublic(loader.loadClass("Shut_InnerOrdering").getModifiers())).isFalse();
  }

  @Test
  void generatedCodeMatchesTheGoldenFiles() throws IOException {
    Program.of(
            "package hr; public record Address(String city) {}",
            """
            package hr;
            @TotallyOrdered("lastName, hired desc nulls last, id, address.city nulls first")
            @WeaklyOrdered(name = "ByCity", value = "address.city ignore case")
            public record Employee(long id, String lastName, java.time.LocalDate hired, Address address)
                implements EmployeeOrdering.Natural {}
            """,
            """
            package hr;
            @WeaklyOrdered
            record Series<T extends Comparable<? super T>>(List<T> values, Optional<String> unit, int[] marks) {}
            """)
        .withLint()
        .assertFindings()
        .assertMatchesGolden("hr.EmployeeOrdering")
        .assertMatchesGolden("hr.EmployeeByCity")
        .assertMatchesGolden("hr.SeriesOrdering");
  }
}
