package shop;

import dev.precept.*;
import java.io.IOException;
import java.math.BigInteger;
import java.util.*;
import lib.Stock;
import org.jspecify.annotations.Nullable;

public class Concepts {
  @Concept
  public interface Summable<@Self T> extends Stock.Addable<T> {
    @Static
    T zero();

    @Customization
    static BigInteger zero(Class<BigInteger> type) {
      return BigInteger.ZERO;
    }

    @Axiom
    static <@Requires(Summable.class) T> boolean zeroAddsNothing(Class<T> type, T a) {
      return Concepts_SummableOps.add(a, Concepts_SummableOps.zero(type)).equals(a);
    }
  }

  @Concept
  interface Group<@Self G> extends Summable<G> {
    @Nullable G minus(@Nullable G other, G[] more);
  }

  @Concept
  interface Source<E> extends Stock.Sized {
    @Nullable E get(int index) throws IOException;

    default <R> List<R> collect(Collection<? super E> into, String... labels) {
      return List.of();
    }

    @Customization
    static int size(Optional<?> self) {
      return self.isPresent() ? 1 : 0;
    }
  }

  @Models({Summable.class, Group.class})
  record Cents(long value) {
    public static Cents zero() {
      return new Cents(0);
    }

    public Cents add(Cents other) {
      return new Cents(value + other.value);
    }

    public Cents minus(Cents other, Cents[] more) {
      return new Cents(value - other.value);
    }
  }

  @Models(Source.class)
  static class Row<T extends CharSequence> extends ArrayList<List<? extends T>> {}

  @Adapt(type = BigInteger.class, to = Summable.class)
  @Adapt(type = int[].class, to = Stock.Sized.class)
  @Adapt(type = ArrayList.class, to = Source.class)
  static class Foreign {
    @Customization
    public static int size(int[] self) {
      return self.length;
    }
  }

  /** Declarations that are right, and that a check could take for wrong. */
  static class Uses<@Requires(Stock.Sized.class) @Requires(Summable.class) T> {
    Stock.Shelf<T> repeated;
    Stock.Shelf<List<? super T>> wildcard;
    Stock.Shelf<? extends Number> unknown;
    List<Stock.Shelf<String>[]> customized;
  }
}
