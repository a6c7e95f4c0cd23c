package depot;

import dev.precept.Concept;
import dev.precept.Customization;
import dev.precept.Requires;
import java.util.List;

@Concept
public interface Sized {
  int size();

  default boolean isEmpty() {
    return size() == 0;
  }

  @Customization
  static int size(CharSequence self) {
    return self.length();
  }

  static <@Requires(Sized.class) T> int total(List<T> items) {
    return items.stream().mapToInt(SizedOps::size).sum();
  }
}
