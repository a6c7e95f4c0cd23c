package dev.precept.law;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * The laws of equality and order, and a way to check them or a concept's axioms in a test.
 *
 * <pre>{@code
 * Laws.check(AddableOps.laws(), List.of(a, b, c));
 * Laws.check(Laws.order(BY_WEIGHT), Samples.of(Parcel.class));
 * }</pre>
 */
public final class Laws {
  private Laws() {}

  /**
   * Runs {@link Law#check(Collection)} for each law in turn.
   *
   * @throws AssertionError for the first law that is false or throws
   * @throws IllegalArgumentException if there are no laws, or a law refuses the samples
   */
  public static <T> void check(List<Law<T>> laws, Collection<? extends T> samples) {
    check(laws, SampleValues.<T>sharedType(samples), samples);
  }

  /** As {@link #check(List, Collection)}, with the class to give the axioms that take one. */
  public static <T> void check(List<Law<T>> laws, Class<T> type, Collection<? extends T> samples) {
    check(laws, type, samples, Samples.Source.DEFAULT);
  }

  /** As {@link #check(List, Collection)}, with values for the axioms' parameters of other types. */
  public static <T> void check(
      List<Law<T>> laws, Collection<? extends T> samples, Samples.Source others) {
    check(laws, SampleValues.<T>sharedType(samples), samples, others);
  }

  /** As {@link #check(List, Class, Collection)}, with values for parameters of other types. */
  public static <T> void check(
      List<Law<T>> laws, Class<T> type, Collection<? extends T> samples, Samples.Source others) {
    if (laws.isEmpty()) {
      throw new IllegalArgumentException(
          "there are no laws, so nothing would be checked; give the concept an @Axiom");
    }
    for (Law<T> law : laws) {
      law.check(type, samples, others);
    }
  }

  /**
   * In an axiom, skips the values at hand unless the condition holds. A check fails if it skips
   * them all.
   */
  public static void assume(boolean condition) {
    if (!condition) {
      throw new UnmetAssumption();
    }
  }

  /** Returns the contract of {@code equals} and {@code hashCode}. */
  @SuppressWarnings({"EqualsNull", "SelfEquals"}) // These are the calls under test.
  public static <T> List<Law<T>> equality() {
    return List.of(
        ofOne("equals is reflexive", a -> a.equals(a)),
        ofOne(
            "equals refuses null and other types", a -> !a.equals(null) && !a.equals(new Object())),
        ofTwo("equals is symmetric", (a, b) -> a.equals(b) == b.equals(a)),
        ofThree("equals is transitive", (a, b, c) -> !a.equals(b) || !b.equals(c) || a.equals(c)),
        ofTwo(
            "equal values have one hash code",
            (a, b) -> !a.equals(b) || a.hashCode() == b.hashCode()));
  }

  /** Returns the contract of a comparator, under which unequal values may tie. */
  public static <T> List<Law<T>> order(Comparator<? super T> order) {
    Objects.requireNonNull(order, "order");
    return List.of(
        ofOne("a value ties with itself", a -> order.compare(a, a) == 0),
        ofTwo(
            "swapping the operands flips the order",
            (a, b) -> Integer.signum(order.compare(a, b)) == -Integer.signum(order.compare(b, a))),
        ofThree(
            "the order is transitive",
            (a, b, c) ->
                order.compare(a, b) >= 0 || order.compare(b, c) >= 0 || order.compare(a, c) < 0),
        ofThree(
            "ties are transitive",
            (a, b, c) ->
                order.compare(a, b) != 0 || order.compare(b, c) != 0 || order.compare(a, c) == 0));
  }

  /** Returns the laws of {@link #order}, and that two values tie exactly when they are equal. */
  public static <T> List<Law<T>> totalOrder(Comparator<? super T> order) {
    List<Law<T>> laws = new ArrayList<>(order(order));
    laws.add(ofTwo("only equal values tie", (a, b) -> order.compare(a, b) != 0 || a.equals(b)));
    laws.add(ofTwo("equal values tie", (a, b) -> !a.equals(b) || order.compare(a, b) == 0));
    return List.copyOf(laws);
  }

  /** For generated code only: makes a law of an axiom that takes {@code arity} values. */
  @SuppressWarnings("unchecked") // Every value is a sample.
  public static <T> Law<T> axiom(String name, int arity, Body<T> body) {
    if (arity < 0) {
      throw new IllegalArgumentException("a law cannot take " + arity + " values");
    }
    Objects.requireNonNull(body, "body");
    return new Law<>(
        name,
        (samples, others) -> List.of(Collections.nCopies(arity, samples)),
        (type, values) -> body.holds(type, (List<T>) values));
  }

  /**
   * For generated code only: makes a law of an axiom that also takes values of other types.
   *
   * @param owner declares the axiom, with these erased parameter types
   * @param self the name of the axiom's type variable for the satisfying type
   */
  public static <T> Law<T> axiom(
      String name, Class<?> owner, List<Class<?>> parameters, String self, MixedBody<T> body) {
    return new Law<>(name, new AxiomParameters(owner, name, parameters, self)::domains, body);
  }

  /**
   * For generated code only: a call to an axiom that takes values of several types.
   *
   * @param <T> the satisfying type
   */
  @FunctionalInterface
  public interface MixedBody<T> {
    /** Takes a value for each parameter that is not a {@code Class<T>}. */
    boolean holds(Class<T> type, List<Object> values) throws Throwable;
  }

  /**
   * For generated code only: a call to an axiom.
   *
   * @param <T> the type of the values
   */
  @FunctionalInterface
  public interface Body<T> {
    /** Returns whether the axiom holds for these values of this type. */
    boolean holds(Class<T> type, List<T> values) throws Throwable;
  }

  private static <T> Law<T> ofOne(String name, Predicate<T> law) {
    return axiom(name, 1, (type, values) -> law.test(values.get(0)));
  }

  private static <T> Law<T> ofTwo(String name, BiPredicate<T, T> law) {
    return axiom(name, 2, (type, values) -> law.test(values.get(0), values.get(1)));
  }

  private static <T> Law<T> ofThree(String name, TriPredicate<T> law) {
    return axiom(name, 3, (type, values) -> law.test(values.get(0), values.get(1), values.get(2)));
  }

  private interface TriPredicate<T> {
    boolean test(T a, T b, T c);
  }
}
