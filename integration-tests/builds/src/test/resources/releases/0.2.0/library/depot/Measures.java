package depot;

import dev.precept.Adapt;
import dev.precept.CompactOptional;
import dev.precept.Customization;
import dev.precept.Models;
import dev.precept.TotallyOrdered;
import dev.precept.WeaklyOrdered;
import java.time.Period;

@WeaklyOrdered(of = Period.class, name = "ByDays", value = "days")
@Adapt(type = Period.class, to = Sized.class)
public final class Measures {
  @CompactOptional(min = 1000, max = 1200)
  public record Year(int value) {}

  @CompactOptional(min = 0, max = 255)
  public record Shade(short value) {}

  @CompactOptional(min = 0, max = 65535)
  public record Letter(char value) {}

  @CompactOptional(min = Integer.MIN_VALUE, max = Integer.MAX_VALUE)
  public record Offset(int value) {}

  @SuppressWarnings("precept:ordering.strength")
  @TotallyOrdered("number")
  public record Bay(int number, String note) {}

  @Models(Sized.class)
  public record Bag(int size) {}

  @Customization
  public static int size(Period self) {
    return self.getDays();
  }
}
