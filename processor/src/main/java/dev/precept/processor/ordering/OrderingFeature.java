package dev.precept.processor.ordering;

import dev.precept.processor.generate.Step;
import java.util.List;

/** What the processor needs of this package. */
public final class OrderingFeature {
  private OrderingFeature() {}

  public static List<Step> steps() {
    return List.of(new OrderStep());
  }
}
