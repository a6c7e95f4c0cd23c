package zoo;

import com.google.auto.value.AutoValue;
import dev.precept.*;

@AutoValue
@TotallyOrdered("name, legs desc")
@Models(Zoo.Named.class)
public abstract class Animal implements AnimalOrdering.Natural {
  public abstract String name();

  public abstract int legs();

  @RequiresPermission("animal:feed")
  public void feed() {}


  static AutoValue_Animal of(String name, int legs) {
    return new AutoValue_Animal(name, legs);
  }
}
