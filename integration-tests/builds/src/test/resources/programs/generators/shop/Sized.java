package shop;

import dev.precept.*;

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

  @Customization
  static int size(Object[] self) {
    return self.length;
  }
}
