package dev.precept.processor.ordering.laws;

import dev.precept.processor.search.Law;
import java.util.List;

/** The contract of {@code compare}. A result is a sign. */
enum OrderLaw implements Law {
  REFLEXIVE(1),
  ANTISYMMETRIC(2),
  TRANSITIVE(3),
  TIES_TRANSITIVE(3);

  static final List<OrderLaw> ALL = List.of(values());

  private final int arity;

  OrderLaw(int arity) {
    this.arity = arity;
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public boolean isBrokenBy(int first, int second, int third, boolean twins) {
    return switch (this) {
      case REFLEXIVE -> first != 0;
      case ANTISYMMETRIC -> first != -second;
      case TRANSITIVE -> first < 0 && second < 0 && third >= 0;
      case TIES_TRANSITIVE -> first == 0 && second == 0 && third != 0;
    };
  }

  @Override
  public String violation() {
    return switch (this) {
      case REFLEXIVE -> "order.compare(a, a) != 0";
      case ANTISYMMETRIC ->
          "Integer.signum(order.compare(a, b)) != -Integer.signum(order.compare(b, a))";
      case TRANSITIVE ->
          "order.compare(a, b) < 0 && order.compare(b, c) < 0 && order.compare(a, c) >= 0";
      case TIES_TRANSITIVE ->
          "order.compare(a, b) == 0 && order.compare(b, c) == 0 && order.compare(a, c) != 0";
    };
  }
}
