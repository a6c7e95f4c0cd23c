package zoo;

import com.google.auto.value.AutoValue;
import dev.precept.*;

@AutoValue
@Guarded
abstract class Secret {
  @Unrestricted
  abstract String label();

  @RequiresPermission("secret:read")
  String reveal() {
    return label();
  }
}
