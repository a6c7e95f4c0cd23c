import module java.base;
import dev.precept.*;
import dev.precept.access.*;
import dev.precept.range.*;

final class Patterns {
  sealed interface Shape {}

  record Dot() implements Shape {}

  record Line(int length) implements Shape {}

  record Pair(Shape left, Shape right) implements Shape {}

  enum Unit implements Shape { ONE, TWO }

  int checked(Object value, Vault vault) {
    return switch (value) {
      case null -> 0;
      case Line(int length) when length > 0 && Access.has("vault:open") -> vault.open();
      case Dot _, Unit _ when Access.has("vault:open") && vault.open() > 0 -> vault.open();
      case Pair(Line(var _), _) -> {
        Access.require("vault:open");
        yield vault.open();
      }
      case Vault.Coin coin -> Vault_ValuedOps.value(coin);
      default -> 0;
    };
  }

  int checkedInEveryArm(Shape shape, Vault vault) {
    switch (shape) {
      case Dot _, Line _ -> Access.require("vault:open");
      case Unit.ONE, Unit.TWO -> throw new IllegalArgumentException();
      case Pair _ -> Access.require("vault:open");
    }
    return vault.open();
  }

  int unchecked(Object value, Vault vault, Object[] things) {
    return switch (value) {
      case Line _ when vault.open() > 0 -> 1; // expect: permission.unguarded
      case Line _ when !Access.has("vault:open") -> vault.open(); // expect: permission.unguarded
      case Dot _ when Access.has("vault:open") -> 2;
      case Dot _ -> vault.open(); // expect: permission.unguarded
      case Pair(Dot dot, _) when Vault_ValuedOps.value(dot) > 0 -> 3; // expect: concept.unsatisfied
      case Pair(_, Line line) -> {
        Ranges.of(things).sortBy(_ -> line); // expect: concept.unsatisfied
        yield new TreeSet<Line>().size(); // expect warning: ordering.not-comparable
      }
      case Vault.Sealed(Vault.Secret(_), _) -> 4; // expect: permission.unguarded
      case null, default -> vault.open(); // expect: permission.unguarded
    };
  }

  int fallsThrough(Object value, Vault vault) {
    switch (value) {
      case Dot _:
        System.out.println();
      case Line _ when Access.has("vault:open"):
        return vault.open(); // expect: permission.unguarded
      default:
        return 0;
    }
  }

  static final class Lock implements Iterable<String>, AutoCloseable {
    public Iterator<String> iterator() {
      return Collections.emptyIterator();
    }

    public void close() {}
  }

  void unnamed(Vault vault, List<String> names) {
    var _ = vault.open(); // expect: permission.unguarded
    names.forEach(_ -> vault.open()); // expect: permission.unguarded
    for (var _ : new Lock()) {
      vault.open(); // expect: permission.unguarded
    }
    try (var _ = new Lock()) {
      Access.require("vault:open");
      var _ = vault.open();
    } catch (PermissionDeniedException _) {
      vault.open(); // expect: permission.unguarded
    }
    var _ = Access.has("vault:open");
    var _ = vault.open(); // expect: permission.unguarded
  }

  static int size(Shape shape) {
    return switch (shape) {
      case Dot _, Unit _ -> 0;
      case Line(int length) when length < 0 -> 0;
      case Line(int length) -> length;
      case Pair(_, _) -> 2;
    };
  }

  static final Comparator<Shape> LAWFUL = (a, b) -> Integer.compare(size(a), size(b));
  static final Comparator<Shape> ALL_TIE = (_, _) -> 0;
  static final Comparator<Shape> NEVER_TIES = (_, _) -> 1; // expect warning: ordering.law
  static final Comparator<Line> IGNORES_ONE = (a, _) -> a.length(); // expect warning: ordering.law

  static final Comparator<Shape> DOTS_FIRST =
      (a, b) ->
          switch (new Pair(a, b)) {
            case Pair(Dot _, Dot _) -> 0;
            case Pair(Dot _, _) -> -1;
            case Pair(_, Dot _) -> 1;
            default -> 0;
          };

  static final Comparator<Shape> DOTS_BEFORE_DOTS =
      (a, b) -> // expect warning: ordering.law
          switch (new Pair(a, b)) {
            case Pair(Dot _, _) -> -1;
            case Pair(_, Dot _) -> 1;
            default -> 0;
          };

  static final Comparator<Line> NEARLY =
      (a, b) -> // expect warning: ordering.law
          switch (new Pair(a, b)) {
            case Pair(Line(int x), Line(int y)) when Math.abs((long) x - y) < 2 -> 0;
            case Pair(Line(int x), Line(int y)) -> Integer.compare(x, y);
            default -> 0;
          };

  @TotallyOrdered
  record Version(int major, int minor) implements Comparable<Version> {
    @Override
    public int compareTo(Version other) {
      var _ = Objects.requireNonNull(other);
      for (var _ : List.of(1)) {
        try {
          Objects.checkIndex(0, 1);
        } catch (IndexOutOfBoundsException _) {
          return 0;
        }
      }
      return switch (other) {
        case Version(int m, _) when m != major -> Integer.compare(major, m);
        case Version(_, int n) -> Integer.compare(minor, n);
      };
    }
  }

  @EqualityComparable
  record Login(String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Login(String that) && name.equalsIgnoreCase(that);
    }

    @Override
    public int hashCode() { // expect: equality.law
      return name.hashCode();
    }
  }
}
