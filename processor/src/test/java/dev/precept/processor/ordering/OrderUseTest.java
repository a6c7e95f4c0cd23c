package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderUseTest {
  private static final String TYPES =
      """
      @WeaklyOrdered("text ignore case") @TotallyOrdered(name = "Exact", value = "text")
      record Label(String text) implements LabelOrdering.Natural {}
      @WeaklyOrdered("size") record Box<T>(T content, int size) {}
      record Tag(String text) {}
      """;

  @Test
  void aWeakOrderIsFollowedIntoSetsAndMaps() {
    assertFindings(
        TYPES,
        """
        import com.google.common.collect.*;
        import java.util.concurrent.*;
        import java.util.stream.*;
        class Uses {
          static final Comparator<Label> BACK = LabelOrdering.INSTANCE.reversed();
          static class Index extends TreeMap<Label, String> {
            Index() { super(BACK); } // expect warning: ordering.drops-ties
          }
          void all(List<Label> labels) {
            Comparator<Label> local = Comparator.nullsLast(BACK);
            new TreeSet<>(local); // expect warning: ordering.drops-ties
            new TreeSet<>(LabelOrdering.INSTANCE) {}; // expect warning: ordering.drops-ties
            new TreeSet<Label>() {}; // expect warning: ordering.drops-ties
            new TreeSet<>(labels); // expect warning: ordering.drops-ties
            new TreeSet<Label>(Comparator.reverseOrder()); // expect warning: ordering.drops-ties
            new TreeSet<Label>(Label::compareTo); // expect warning: ordering.drops-ties
            new TreeSet<Label>(BACK::compare); // expect warning: ordering.drops-ties
            new TreeSet<>(BoxOrdering.INSTANCE); // expect warning: ordering.drops-ties
            new ConcurrentSkipListMap<>(BoxOrdering.<Tag>instance()); // expect warning: ordering.drops-ties
            labels.stream().collect(Collectors.toCollection(() -> new TreeSet<>(BACK))); // expect warning: ordering.drops-ties
            labels.stream().collect(Collectors.toCollection(TreeSet::new)); // expect warning: ordering.drops-ties
            ImmutableSortedSet.copyOf(BACK, labels); // expect warning: ordering.drops-ties
            ImmutableSortedSet.copyOf(labels); // expect warning: ordering.drops-ties
            new ImmutableSortedMap.Builder<Label, Tag>(BACK); // expect warning: ordering.drops-ties
            Sets.newTreeSet(Ordering.from(BACK).reverse()); // expect warning: ordering.drops-ties
          }
        }
        """);
  }

  @Test
  void tiesThatAreBrokenKeptOrUncertainDrawNothing() {
    assertFindings(
        TYPES,
        """
        class Uses {
          static final Comparator<Label> A = Uses.B, B = Uses.A;
          static Comparator<Label> settable = LabelOrdering.INSTANCE;
          void all(List<Label> labels, SortedSet<Label> sorted, boolean exact) {
            Comparator<Label> changed = LabelOrdering.INSTANCE;
            if (exact) changed = LabelExact.INSTANCE;
            new TreeSet<>(changed);
            new TreeSet<>(settable);
            new TreeSet<>(A);
            new TreeSet<>(sorted);
            new TreeSet<>(LabelExact.INSTANCE);
            new TreeSet<>(LabelOrdering.INSTANCE.thenComparing(Label::text).reversed());
            new TreeSet<java.math.BigDecimal>();
            new TreeMap<String, Label>(String.CASE_INSENSITIVE_ORDER);
            new PriorityQueue<>(LabelOrdering.INSTANCE);
            com.google.common.collect.ImmutableSortedSet.of(labels.get(0));
            labels.sort(LabelOrdering.INSTANCE);
            labels.sort(null);
          }
        }
        """);
  }

  @Test
  void aWeakOrderIsKnownInAnotherJar(@TempDir Path classes) throws IOException {
    assertFindings(
            "@WeaklyOrdered(of = String.class, name = \"ByLength\", value = \"length\") class L {}")
        .saveClasses(classes);
    String message =
        Program.of(
                "class A { Object o = new TreeSet<>(StringByLength.INSTANCE); } // expect warning: ordering.drops-ties")
            .withLibrary(classes)
            .assertFindings()
            .message();
    assertThat(message).contains("StringByLength is @WeaklyOrdered");
  }

  @Test
  void naturalOrderIsNotAskedOfATypeThatHasNone() {
    assertFindings(
        TYPES,
        """
        import java.util.concurrent.*;
        import java.util.stream.*;
        class Uses {
          record Odd() implements Comparable<String> { public int compareTo(String s) { return 0; } }
          static class Tags extends TreeSet<Tag> {} // expect warning: ordering.not-comparable
          void all(List<Tag> tags, ArrayList<Tag> list, Tag[] array, int[][] rows) {
            Set<Tag> set = new TreeSet<>(); // expect warning: ordering.not-comparable
            new TreeSet<>(tags); // expect warning: ordering.not-comparable
            new TreeSet<Odd>(); // expect warning: ordering.not-comparable
            new TreeMap<byte[], String>(); // expect warning: ordering.not-comparable
            new ConcurrentSkipListSet<Tag>((Comparator<Tag>) null); // expect warning: ordering.not-comparable
            new PriorityQueue<>(tags); // expect warning: ordering.not-comparable
            new PriorityBlockingQueue<Tag>(8, null); // expect warning: ordering.not-comparable
            Supplier<Map<Tag, String>> maps = TreeMap::new; // expect warning: ordering.not-comparable
            tags.stream().collect(Collectors.toCollection(TreeSet::new)); // expect warning: ordering.not-comparable
            tags.stream().collect(Collectors.groupingBy(t -> t, TreeMap::new, Collectors.counting())); // expect warning: ordering.not-comparable
            tags.stream().sorted(); // expect warning: ordering.not-comparable
            Arrays.sort(array); // expect warning: ordering.not-comparable
            Arrays.sort(rows, 0, 2); // expect warning: ordering.not-comparable
            Arrays.binarySearch(array, array[0]); // expect warning: ordering.not-comparable
            list.sort(null); // expect warning: ordering.not-comparable
            Collections.sort(tags, null); // expect warning: ordering.not-comparable
          }
        }
        """);
  }

  @Test
  void aTypeThatMayBeComparableDrawsNothing() {
    assertFindings(
        TYPES,
        """
        class Uses {
          static class Open {}
          enum Suit { CLUBS }
          @SuppressWarnings({"rawtypes", "unchecked"})
          <T> void all(SortedSet<Tag> sorted, Collection<Tag> any, List<Tag> tags, int[] ints) {
            new TreeSet<Open>();
            new TreeSet<Runnable>();
            new TreeSet<T>();
            new TreeSet<Suit>();
            new TreeMap<String, Tag>();
            new TreeSet<java.time.LocalDate>();
            Set<Tag> raw = new TreeSet();
            new TreeSet<>(sorted);
            new PriorityQueue<>(any);
            new TreeSet<>(Comparator.comparing(Tag::text));
            Function<Comparator<Tag>, Set<Tag>> sets = TreeSet::new;
            tags.stream().map(Tag::text).sorted();
            Arrays.sort(ints);
            Arrays.stream(ints).sorted().max();
          }
        }
        """);
  }

  @Test
  void theFixNamesTheGeneratedOrder() {
    assertThat(
            assertFindings(
                    """
                    @TotallyOrdered record Tag(String text) {
                      static Set<Tag> all = new TreeSet<>(); // expect warning: ordering.not-comparable
                    }
                    """)
                .message())
        .contains("fix: pass TagOrdering.INSTANCE, or implement TagOrdering.Natural");
  }

  @Test
  void brokenSourceDrawsOnlyTheCompilersErrors() {
    assertFindings(
        """
        class Uses {
          void all(List<String> names) {
            new TreeSet<Missing>(); // expect: javac
            new TreeSet<String>(missing); // expect: javac
            names.sort(); // expect: javac
            Arrays.sort(missing()); // expect: javac
          }
        }
        """);
  }
}
