package marked;

import dev.precept.*;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.*;

@Guarded
@RequiresPermission("contact:read")
public interface Contacts<T extends @Nullable Object> {
  @Memoized
  @Nullable String phone(@Nullable String name);

  @Memoized
  String label(@Nullable String name, @Nullable Integer rank);

  @Memoized
  int digest(@Fingerprint byte @Nullable [] photo, @Fingerprint @Nullable String note);

  @Memoized
  T any();

  @Memoized
  default @Nullable String alias(String name) {
    return null;
  }

  Map.@Nullable Entry<String, @Nullable T> entry(@Nullable String @Nullable [] names);

  <R extends @Nullable Object> @NonNull R pick(List<? extends @Nullable R> from, @Nullable String... hints);

  @TotallyOrdered("name nulls last, home.city nulls first, tags nulls last, age nulls last")
  record Person(
      @Nullable String name, @Nullable Home home, List<@Nullable String> tags, @Nullable Integer age)
      implements Contacts_PersonOrdering.Natural {}

  record Home(@Nullable String city) {}

  @WeaklyOrdered("name, home.city, tags, codes, nick")
  @SuppressWarnings("ArrayRecordComponent")
  record Strict(
      @Nullable String name,
      @Nullable Home home,
      List<@Nullable String> tags,
      @Nullable String @Nullable [] codes,
      Optional<String> nick) {}

  @WeaklyOrdered("value nulls first")
  record Box<V extends @Nullable Comparable<V>>(V value) {}

  @CompactOptional(min = 0, max = 120)
  @SuppressWarnings("UnusedTypeParameter")
  record Age<U extends @Nullable Object>(int years) {}

  @NullUnmarked
  @Guarded
  @RequiresPermission("contact:read")
  interface Old {
    String find(String key);

    @NullMarked
    String strict(String key);
  }

  /** Inherits from a library that says nothing of null. */
  @Guarded
  @RequiresPermission("contact:read")
  interface Filter extends java.io.FilenameFilter {}

  @PermissionCatalog
  final class Rights {
    static final String READ = "contact:read";

    private Rights() {}
  }

  @Concept
  interface Lookup<V extends @Nullable Object> {
    @Nullable V find(@Nullable String key);

    default @Nullable String title() {
      return null;
    }

    @Customization
    static @Nullable String title(CharSequence self) {
      return self.isEmpty() ? null : self.toString();
    }
  }

  @Concept
  interface Mergeable<@Self S> {
    @Nullable S merge(@Nullable S other);

    @Static
    @Nullable S parse(@Nullable String text);
  }

  @Models({Lookup.class, Mergeable.class})
  final class Empty {
    public @Nullable String find(@Nullable String key) {
      return null;
    }

    public @Nullable Empty merge(@Nullable Empty other) {
      return other;
    }

    public static @Nullable Empty parse(@Nullable String text) {
      return null;
    }
  }
}
