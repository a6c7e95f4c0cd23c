package loose;

import dev.precept.*;
import org.jspecify.annotations.*;

/** Marked by itself, in a package that is not. */
@NullMarked
@Guarded
@RequiresPermission("note:read")
public interface Notes {
  @Memoized
  @Nullable String find(String key);

  @NullUnmarked
  String unknown(String key);

  @NullUnmarked
  @Guarded
  interface Old {
    @Memoized
    @Unrestricted
    String find(String key);
  }
}
