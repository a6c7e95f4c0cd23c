package depot;

import dev.precept.Axiom;
import dev.precept.Concept;
import dev.precept.Customization;
import dev.precept.Requires;
import dev.precept.Self;
import dev.precept.Static;
import java.math.BigInteger;

@Concept
public interface Summable<@Self T> {
  T add(T other);

  @Static
  T zero();

  @Customization
  static BigInteger zero(Class<BigInteger> type) {
    return BigInteger.ZERO;
  }

  @Axiom
  static <@Requires(Summable.class) T> boolean zeroAddsNothing(Class<T> type, T a) {
    return SummableOps.add(a, SummableOps.zero(type)).equals(a);
  }
}
