import dev.precept.*;
import dev.precept.access.*;

final class Prologues {
  static class Base {
    @RequiresPermission("vault:open")
    Base() {}

    Base(int size) {}
  }

  static final class Checked extends Base {
    Checked() {
      Access.require("vault:open");
      super();
    }

    Checked(Vault vault) {
      if (!Access.has("vault:open")) {
        throw new IllegalStateException();
      }
      int size = vault.open();
      this(size, vault);
      vault.open();
    }

    private Checked(int size, Vault vault) {
      vault.open();
      super();
    }
  }

  static final class Unchecked extends Base {
    private final int size;

    Unchecked(Vault vault) {
      size = vault.open(); // expect: permission.unguarded
      super(1);
    }

    Unchecked(int size) {
      this.size = size;
      super(); // expect: permission.unguarded
      Access.require("vault:open");
    }

    Unchecked(Vault vault, int size) {
      class Early {
        int open() {
          return vault.open(); // expect: permission.unguarded
        }
      }
      java.util.Comparator<Integer> _ = (a, b) -> a - b; // expect note: ordering.overflow
      this(new Early().open());
    }
  }

  /// Its constructor rules out the values that would overflow.
  static final class Age implements Comparable<Age> {
    private final int years;

    Age(int years) {
      if (years < 0) {
        throw new IllegalArgumentException();
      }
      this.years = years;
      super();
    }

    @Override
    public int compareTo(Age other) {
      return years - other.years;
    }
  }

  /// Its initializer runs after the prologue, and so sees the field set.
  @WeaklyOrdered
  static final class Score implements Comparable<Score> {
    private int points;
    private final int copy = points;

    Score(int points) {
      this.points = points;
      super();
    }

    @Override
    public int compareTo(Score other) {
      return copy == points ? Integer.compare(points, other.points) : 1;
    }
  }

  static final class Balance implements Comparable<Balance> {
    private final int cents;

    Balance(int cents, boolean owed) {
      int signed = owed ? -cents : cents;
      this(signed);
    }

    private Balance(int cents) {
      this.cents = cents;
      super();
    }

    @Override
    public int compareTo(Balance other) { // expect warning: ordering.law
      return cents < other.cents ? -1 : 1;
    }
  }
}
