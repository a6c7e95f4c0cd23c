import module java.base;
import dev.precept.*;

/// A vault, documented in *Markdown*: see [#open()] and `*/`.
@Guarded
interface Vault {
  /// Opens it.
  ///
  /// ```
  /// /* a comment */ vault.open();
  /// ```
  @Memoized
  @RequiresPermission("vault:open")
  int open();

  /// @deprecated use [#open()]
  @Deprecated
  @Unrestricted
  List<Path> keys();

  /// What a [Vault] holds.
  @TotallyOrdered
  @CompactOptional(min = 0, max = 99)
  @Models(Valued.class)
  record Coin(int value) {}

  /// Has a *value*.
  @Concept
  interface Valued {
    /// The value, in `cents`.
    int value();
  }

  @PermissionCatalog
  final class Rights {
    /// Lets one `open`.
    static final String OPEN = "vault:open";
  }

  record Secret(@RequiresPermission("vault:open") String text) {}

  record Sealed(Secret secret, int size) {}
}
