package dev.precept.processor.concept.laws;

/** Concepts that the tests share. */
final class Sources {
  static final String ADDABLE =
      """
      @Concept
      interface Addable<@Self T> {
        T add(T other);

        @Axiom
        static <@Requires(Addable.class) T> boolean associative(T a, T b, T c) {
          return AddableOps.add(AddableOps.add(a, b), c)
              .equals(AddableOps.add(a, AddableOps.add(b, c)));
        }
      }
      """;

  static final String MONOID =
      """
      @Concept
      interface Monoid<@Self T> extends Addable<T> {
        @Static T zero();

        @Axiom
        static <@Requires(Monoid.class) T> boolean identity(Class<T> type, T a) {
          return MonoidOps.add(MonoidOps.zero(type), a).equals(a);
        }
      }
      """;

  static final String TEXTUAL =
      """
      @Concept
      interface Textual<@Self T> {
        String format();

        @Static T parse(String text);

        @Axiom
        static <@Requires(Textual.class) T> boolean roundTrip(Class<T> type, T a) {
          return TextualOps.parse(type, TextualOps.format(a)).equals(a);
        }
      }
      """;

  static final String SUMS =
      """
      class Sums {
        static <@Requires(Addable.class) T> T twice(T value) { return AddableOps.add(value, value); }
      }
      """;

  /** It averages, and claims nothing. */
  static final String RATING =
      """
      record Rating(int stars) {
        public Rating add(Rating other) { return new Rating((stars + other.stars) / 2); }
      }
      """;

  private Sources() {}
}
