package depot;

import dev.precept.Adapt;
import dev.precept.Customization;
import java.time.Duration;

@Adapt(type = Duration.class, to = Summable.class)
public final class Spans {
  @Customization("add")
  public static Duration joined(Duration self, Duration other) {
    return self.plus(other);
  }

  @Customization("zero")
  public static Duration none(Class<Duration> type) {
    return Duration.ZERO;
  }
}
