package dev.precept.processor.concept;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import org.junit.jupiter.api.Test;

class SatisfactionTest {
  private static final String SCALED = "@Concept interface Scaled { long scale(int by); }";

  @Test
  void aMethodFitsAsItWouldInACall() {
    assertFindings(
        SCALED,
        """
        class Types {
          @Models(Scaled.class) record Widens() { public int scale(long by) { return 0; } }
          @Models(Scaled.class) record Boxes() { public Long scale(Object by) { return 0L; } }
          @Models(Scaled.class) record Unchecked() { public long scale(int by) throws Error { return 0; } }
          static class Base<T> { public T scale(int by) { return null; } }
          @Models(Scaled.class) static class Inherits extends Base<Long> {}
          @Models(Scaled.class) static class WrongArgument extends Base<String> {} // expect: concept.unsatisfied
          @Models(Scaled.class) record Narrow() { public long scale(short by) { return 0; } } // expect: concept.unsatisfied
          @Models(Scaled.class) record Lossy() { public double scale(int by) { return 0; } } // expect: concept.unsatisfied
          @Models(Scaled.class) record Still() { public static long scale(int by) { return 0; } } // expect: concept.unsatisfied
          @Models(Scaled.class) record Ties() { // expect: concept.ambiguous
            public long scale(Number by) { return 0; }
            public long scale(Comparable<?> by) { return 0; }
          }
        }
        """);
  }

  @Test
  void theMessageListsEachMissingOperationWithItsNearMiss() {
    String message =
        assertFindings(
                "@Concept interface Item { String name(); int size(); void save(); double price(); }",
                """
                @Models(Item.class) // expect: concept.unsatisfied
                class Crate {
                  public String getName() { return ""; }
                  int size() { return 0; }
                  public void save() throws java.io.IOException {}
                  @RequiresPermission("price:read") public double price() { return 0; }
                }
                """)
            .message();
    assertThat(message).contains("Crate is not Item");
    assertThat(message)
        .containsMatch("it has no public String name\\(\\)\\s+getName is the closest");
    assertThat(message).contains("Crate.size() is not public");
    assertThat(message).contains("Crate.save() throws IOException");
    assertThat(message).contains("Crate.price() requires \"price:read\"");
  }

  @Test
  void theMostSpecificCustomizationWinsAndTwoMayTie() {
    assertFindings(
        """
        @Concept interface Shown {
          String show();
          @Customization static String show(Collection<?> self) { return ""; }
          @Customization static String show(List<?> self) { return ""; }
          @Customization static String show(Deque<?> self) { return ""; }
        }
        """,
        """
        @Adapt(type = ArrayList.class, to = Shown.class)
        @Adapt(type = LinkedList.class, to = Shown.class) // expect: concept.ambiguous
        @Adapt(type = Thread.class, to = Shown.class) // expect: concept.unsatisfied
        @Adapt(type = int[].class, to = Shown.class)
        class Adapters { @Customization public static String show(int[] self) { return ""; } }
        """);
  }

  @Test
  void selfAndStaticOperations() {
    assertFindings(
        "@Concept interface Monoid<@Self T> { T add(T other); @Static T zero(); }",
        """
        class Types {
          @Models(Monoid.class) static class Made { public Made() {} public Made add(Made o) { return o; } }
          @Models(Monoid.class) record Named() { public static Named zero() { return null; } public Named add(Object o) { return null; } }
          @Models(Monoid.class) static class Sub extends Made { public Sub() {} } // expect: concept.unsatisfied
          @Models(Monoid.class) static class Covariant extends Made { public Covariant() {} public Covariant add(Made o) { return this; } }
          @Models(Monoid.class) static class Overloads extends Made { // expect: concept.unsatisfied
            public Overloads() {}
            public Overloads add(Overloads o) { return o; }
          }
          @Models(Monoid.class) static class Shadowed { // expect: concept.unsatisfied
            public Shadowed() {}
            static Shadowed zero(int n) { return null; }
            public Shadowed add(Shadowed o) { return o; }
          }
        }
        """);
  }

  @Test
  void aProtectedMethodIsPassedOverOnlyIfDispatchCanSeeWhy() {
    assertFindings(
        "@Concept interface Shown { default String show() { return \"\"; } }",
        """
        import java.lang.annotation.*;
        class Types {
          @RequiresPermission("a") @interface Invisible {}
          @RequiresPermission("a") @Retention(RetentionPolicy.RUNTIME) @interface Visible {}
          record Safe() { @Visible public String show() { return "secret"; } }
          record Unsafe() { @Invisible public String show() { return "secret"; } }
          String safe = ShownOps.show(new Safe());
          String unsafe = ShownOps.show(new Unsafe()); // expect: concept.unsatisfied
        }
        """);
  }

  @Test
  void anImplementerIsHeldToItsOwnSelfAndParentsToTheirNarrowest() {
    assertFindings(
        """
        @Concept interface Addable<@Self T> { T add(T other); }
        interface Loose { Object next() throws Exception; void close() throws Exception; }
        interface Tight { String next(); void close(); }
        @Concept interface Both extends Loose, Tight {}
        record Odd() implements Addable<String> {
          public String add(String other) { return other; }
          public Odd add(Odd other) { return other; }
          Odd twice() { return AddableOps.add(this, this); } // expect: concept.unsatisfied
          String next(Both both) { BothOps.close(both); return BothOps.next(both); }
        }
        """);
  }

  @Test
  void anOperationThatRequiresAPermissionAdmitsAMethodThatDoes() {
    assertFindings(
        "@Concept interface Purgeable { @RequiresPermission({\"a\", \"b\"}) void purge(); }",
        """
        class Types {
          @Models(Purgeable.class) record Less() { @RequiresPermission("a") public void purge() {} }
          @Models(Purgeable.class) @RequiresPermission("c") record More() { public void purge() {} } // expect: concept.unsatisfied
        }
        """);
  }
}
