package shop;

import dev.precept.*;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/** Deprecated types, members and constants. */
@SuppressWarnings({"deprecation", "removal", "InlineMeSuggester"})
public final class Legacy {
  private Legacy() {}

  @Deprecated(forRemoval = true)
  public static final Comparator<String> BY_LENGTH = Comparator.comparingInt(String::length);

  @Deprecated
  @TotallyOrdered
  @CompactOptional(min = 0, max = 9)
  public record Grade(int value) implements Serializable, Legacy_GradeOrdering.Natural {}

  @Deprecated(forRemoval = true)
  @TotallyOrdered
  @CompactOptional(min = 0, max = 9)
  public record Rank(byte value) {}

  @CompactOptional(min = 'a', max = 'z')
  public record Letter(char value) {
    @Deprecated
    public Letter {}

    @Deprecated(forRemoval = true)
    @Override
    public char value() {
      return value;
    }
  }

  @WeaklyOrdered("ranks, code using BY_LENGTH, made.year, grade")
  public record Part(List<Rank> ranks, String code, java.util.Date made, Grade grade) {}

  @WeaklyOrdered("rank")
  public record Ranked(Rank rank) {}

  @Deprecated
  public static final class Jam extends Exception {
    private static final long serialVersionUID = 1;

    public Jam() {}
  }

  @Deprecated(forRemoval = true)
  @PermissionCatalog
  public static final class Rights {
    @Deprecated public static final String OLD = "legacy:old";

    private Rights() {}
  }

  @PermissionCatalog
  public static final class MoreRights {
    @Deprecated(forRemoval = true)
    public static final String OLDER = "legacy:older";

    private MoreRights() {}
  }

  @Deprecated
  @Guarded(catalog = Rights.class)
  public interface Machine<T extends Rank> extends Serializable {
    @Memoized
    @RequiresPermission(Rights.OLD)
    Grade grade(Rank rank) throws Jam;

    @Deprecated(since = "2", forRemoval = true)
    @Unrestricted
    void oil(T rank);

    /**
     * Counts.
     *
     * @deprecated nothing is counted
     */
    @Deprecated
    @Memoized
    @Unrestricted
    default int count(int n) {
      return n;
    }
  }

  @Deprecated
  @Concept
  public interface Gradable {
    Grade grade(Rank rank) throws Jam;

    @Deprecated(forRemoval = true)
    default int points() {
      return 0;
    }

    @Deprecated
    @Customization
    static Grade grade(String self, Rank rank) {
      return new Grade(self.length() + rank.value());
    }

    @Deprecated
    @Axiom
    static <@Requires(Gradable.class) T> boolean hasPoints(T value) {
      return Legacy_GradableOps.points(value) >= 0;
    }
  }

  @Deprecated(forRemoval = true)
  @Models(Gradable.class)
  public static final class Exam {
    public Exam() {}

    @Deprecated
    public Grade grade(Rank rank) {
      return new Grade(rank.value());
    }
  }

  @Models({Sized.class, Summable.class})
  public static final class Heap {
    @Deprecated
    public Heap() {}

    @Deprecated(forRemoval = true)
    public int size() {
      return 0;
    }

    @Deprecated
    public Heap add(Heap other) {
      return this;
    }
  }
}
