package dev.precept.processor.concept;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

/** Generic code over concepts reads as it would with a plain interface. */
class GenericCodeTest {
  private static final String CATALOGUE =
      """
      @Concept interface Catalogue<E> { E first(); boolean has(E item); List<E> all(); }
      record Shelf(List<Number> all) {
        public Number first() { return all.get(0); }
        public boolean has(Number item) { return all.contains(item); }
      }
      @Concept interface Pile<@Self S, E> { S push(E item); }
      """;

  private static void run(String source) {
    Program.of(source)
        .withOptions("-Xlint:all,-auxiliaryclass,-processing,-path,-classfile")
        .assertFindings()
        .call("Main", "check");
  }

  @Test
  void anAssociatedTypeComesFromTheReceiver() {
    Program.assertFindings(
        CATALOGUE
            + """
            class Use {
              static <E, @Requires(value = Catalogue.class, with = "E") C> Object read(C c, E item, List<C> many) {
                for (var each : CatalogueOps.all(c)) { System.out.println(each); }
                CatalogueOps.all(c).forEach(System.out::println);
                System.out.println(CatalogueOps.all(c));
                var all = CatalogueOps.all(c);
                many.stream().map(CatalogueOps::first).forEach(System.out::println);
                return CatalogueOps.first(c).equals(item) + " " + CatalogueOps.all(c).size() + all;
              }
              static <@Requires(value = Pile.class, with = "E") S, E> S thrice(S pile, E item) {
                return PileOps.push(PileOps.push(PileOps.push(pile, item), item), item);
              }
              static String show(Shelf shelf) {
                return CatalogueOps.has(shelf, 1) ? "starts with " + CatalogueOps.first(shelf) : "";
              }
            }
            """);
  }

  @Test
  void aWrongAssociatedTypeIsStillRefused() {
    Program.assertFindings(
        CATALOGUE
            + """
            class Use {
              static void wrong(Shelf shelf) {
                CatalogueOps.has(shelf, "one"); // expect: concept.unsatisfied
                String first = CatalogueOps.first(shelf); // expect: concept.unsatisfied
                List<Object> all = CatalogueOps.all(shelf); // expect: concept.unsatisfied
                CatalogueOps.all(shelf).add("one"); // expect: concept.unsatisfied
                Collections.fill(CatalogueOps.all(shelf), "one"); // expect: concept.unsatisfied
              }
              static <@Requires(value = Pile.class, with = "E") S, E> S inner(S pile, E item) {
                return PileOps.push(PileOps.push(pile, "one"), item); // expect: concept.undeclared
              }
            }
            """);
  }

  @Test
  void aCustomizationMayBeGenericInItsReceiverAndHaveAnyName() {
    run(
        """
        import java.math.*;
        @Concept interface Monoid<@Self T> {
          T plus(T other);
          @Static T zero();
          @Customization static Integer plus(Integer a, Integer b) { return a + b; }
          @Customization static BigInteger plus(BigInteger a, BigInteger b) { return a.add(b); }
          @Customization static <E> List<E> plus(List<E> a, List<E> b) {
            List<E> both = new ArrayList<>(a);
            both.addAll(b);
            return both;
          }
          @Customization("zero") static Integer intZero(Class<Integer> type) { return 0; }
          @Customization("zero") static BigInteger bigZero(Class<BigInteger> type) { return BigInteger.ZERO; }
          @Customization("zero") static <E> List<E> noItems(Class<List<E>> type) { return List.of(); }
        }
        record Word(String text) {
          @Customization("plus") public static Word join(Word a, Word b) { return new Word(a.text + b.text); }
          @Customization("zero") public static Word blank(Class<Word> type) { return new Word(""); }
        }
        class Main {
          static <@Requires(Monoid.class) T> T sum(Class<T> type, List<T> items) {
            return items.stream().reduce(MonoidOps.zero(type), MonoidOps::plus);
          }
          static void check() {
            assert sum(Integer.class, List.of(1, 2)) == 3;
            assert sum(BigInteger.class, List.of(BigInteger.TWO)).equals(BigInteger.TWO);
            assert sum(Word.class, List.of(new Word("a"), new Word("b"))).text().equals("ab");
            List<String> both = MonoidOps.plus(List.of("a"), List.of("b"));
            assert both.equals(List.of("a", "b"));
            assert MonoidOps.adapt(both).zero().isEmpty();
          }
        }
        """);
  }

  @Test
  void guavasGraphIsAGraphOfItsOwnNodes() {
    run(
        """
        import com.google.common.graph.*;
        @Concept interface Digraph<N> {
          Set<N> nodes();
          Set<N> next(N node);
          @Customization static <N> Set<N> next(Graph<N> self, N node) { return self.successors(node); }
        }
        class Main {
          static <N, @Requires(value = Digraph.class, with = "N") G> Set<N> from(G graph, N node) {
            return DigraphOps.next(graph, node);
          }
          static void check() {
            MutableGraph<String> graph = GraphBuilder.directed().build();
            graph.putEdge("a", "b");
            assert from(graph, "a").equals(Set.of("b"));
            for (var node : DigraphOps.nodes(graph)) { assert node != null; }
          }
        }
        """);
  }

  @Test
  void aGenericReceiverKeepsItsTypeArguments() {
    Program.assertFindings(
        """
        @Concept interface Top<E> {
          E top();
          @Customization static <E> E top(List<E> self) { return self.get(0); }
          @Customization static <E extends Number> E top(Set<E> self) { return null; }
          @Customization static <E> E top(Map<E, ? extends List<E>> self) { return null; }
          @Customization("tpo") static String peek(String self) { return self; } // expect: concept.definition
        }
        class Use {
          String right = TopOps.top(List.of("a"));
          Integer number = TopOps.top(Set.of(1));
          String node = TopOps.top(new HashMap<String, ArrayList<String>>());
          Object outOfBounds = TopOps.top(Set.of("a")); // expect: concept.unsatisfied
          Object noGraph = TopOps.top(Map.of("a", List.of(1))); // expect: concept.unsatisfied
          Integer wrong = TopOps.top(List.of("a")); // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void anAdapterSatisfiesItsConceptAndStillServesTheAdaptedType() {
    run(
        """
        import java.time.*;
        @Concept interface Addable<@Self T> { T add(T other); }
        @Concept interface Group<@Self T> extends Addable<T> {
          T negate();
          int sign();
          @Static T zero();
          default T minus(T other) { return add(GroupOps.negate(other)); }
        }
        @Adapt(type = Duration.class, to = Group.class)
        @Adapt(type = List.class, to = Addable.class)
        class Adapters {
          @Customization public static Duration add(Duration a, Duration b) { return a.plus(b); }
          @Customization public static Duration negate(Duration a) { return a.negated(); }
          @Customization public static int sign(Duration a) { return a.compareTo(Duration.ZERO); }
          @Customization public static Duration zero(Class<Duration> type) { return Duration.ZERO; }
          @Customization public static <E> List<E> add(List<E> a, List<E> b) { return b; }
        }
        class Main {
          static <@Requires(Addable.class) T> T twice(T value) { return AddableOps.add(value, value); }
          static void check() {
            Duration hour = Duration.ofHours(1);
            DurationAsGroup one = new DurationAsGroup(hour);
            assert twice(one).adapted().equals(Duration.ofHours(2));
            assert GroupOps.minus(one, one).equals(GroupOps.zero(DurationAsGroup.class));
            assert GroupOps.sign(GroupOps.negate(one)) < 0;
            assert twice(new ListAsAddable<>(List.of("a"))).adapted().get(0).equals("a");
            Group<Duration> plain = one;
            assert plain.add(hour).equals(Duration.ofHours(2)) && plain.minus(hour).isZero();
          }
        }
        """);
  }

  @Test
  void oneConstructorForTwoOperationsDrawsAWarning() {
    String ring = "@Concept interface Ring<@Self T> { @Static T zero(); @Static T one(); }\n";
    assertThat(
            Program.assertFindings(
                    ring
                        + "@Models(Ring.class) class Tally { public Tally() {} } // expect warning: concept.ambiguous")
                .message())
        .contains("one constructor of Tally stands in for one and zero");
    Program.assertFindings(
        ring
            + """
            class Half { public Half() {} public static Half one() { return new Half(); } }
            class Use {
              Half fine = RingOps.one(Half.class);
              String same = RingOps.one(String.class); // expect warning: concept.ambiguous
              String again = RingOps.zero(String.class);
            }
            """);
  }

  @Test
  void orderedCodeComparesWithTheNaturalOrder() {
    run(
        """
        import dev.precept.order.*;
        class Main {
          static <@WeaklyOrdered T> T larger(T a, T b) { return Ordering.natural().less(a, b) ? b : Ordering.natural().max(a, b); }
          static <@WeaklyOrdered T> void sort(List<T> items) { items.sort(Ordering.<T>natural()); }
          static <@WeaklyOrdered T> void sortInferred(List<T> items) { items.sort(Ordering.natural()); }
          static void check() { assert larger("a", "b").equals("b") && larger(2, 1) == 2; }
        }
        """);
    Program.assertFindings(
        """
        import dev.precept.order.*;
        class Use {
          <T> boolean free(T a) { return Ordering.natural().less(a, a); } // expect: concept.unsatisfied
          Ordering<Thread> none = Ordering.natural(); // expect: concept.unsatisfied
        }
        """);
  }
}
