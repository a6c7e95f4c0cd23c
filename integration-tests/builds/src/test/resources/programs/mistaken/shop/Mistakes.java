package shop;

import dev.precept.*;
import java.util.*;
import lib.Stock;

class Mistakes {
  @WeaklyOrdered("nmae") // expect: ordering.key
  static class Misspelt {
    String name;
  }

  @WeaklyOrdered(name = "A", value = "name")
  @WeaklyOrdered(name = "A", value = "name desc") // expect: name-clash
  static class Twice {
    String name;
  }

  static class Base<T> {
    public int compareTo(Heir<T> other) {
      return 0;
    }
  }

  @WeaklyOrdered("rank") // expect: ordering.key
  static class Heir<T> extends Base<T> implements Mistakes_HeirOrdering.Natural<T> {
    int rank;
  }

  @EqualityComparable // expect: equality.missing
  static class Same {}

  @CompactOptional(min = 0, max = 1) // expect: compact.definition
  static class NoRecord {}

  @PermissionCatalog
  static class Names {
    static final String A = "a";
    static final String B = "a"; // expect: permission.definition
  }

  @Guarded(catalog = Names.class)
  interface Desk {
    void open(); // expect: permission.missing

    @RequiresPermission("b") // expect: permission.unknown
    void close();

    @RequiresPermission("a")
    void move(@On String room); // expect: permission.definition
  }

  // Naming a generated class makes ECJ read the sources again.
  Mistakes_DeskGuard desk;

  @Stock.Audited int gold; // expect: permission.definition

  static class Job implements Runnable {
    @Override
    @Stock.Audited
    public void run() {} // expect: permission.override

    @Stock.Audited
    public static void main(String[] arguments) {} // expect: permission.unenforced
  }

  interface Keys<K> {
    @Memoized
    int array(byte[] key); // expect: concept.unsatisfied

    @Memoized
    int variable(K key); // expect: concept.undeclared

    @Memoized
    int silenced(@SuppressWarnings("precept:concept") byte[] key);

    @Memoized
    void nothing(); // expect: memo.definition

    int stray(@Fingerprint String text); // expect: memo.definition
  }

  record Row(int id) {
    @Memoized
    int twice() { // expect: memo.definition
      return 2 * id;
    }
  }

  interface NoConcept<@Self T> {} // expect: concept.definition

  @Models(Stock.Addable.class) // expect: concept.unsatisfied
  static class Odd {}

  interface Counter {
    <T> void count(T item);

    <@Requires(int.class) T> void malformed(); // expect: concept.definition
  }

  interface Stricter extends Counter {
    @Override
    <@Requires(Stock.Sized.class) T> void count(T item); // expect: concept.override
  }

  Stock.Shelf<Optional<?>> field; // expect: concept.unsatisfied

  void raw(Stock.Shelf shelf) {} // expect warning: concept.raw

  abstract static class Numbers extends Stock.Shelf<Integer> {} // expect: concept.unsatisfied
}
