package dev.precept.processor.ordering.laws;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.search.Counterexample;
import java.util.List;

/** Words a counterexample to an order: the values, then the law, then a fix. */
final class OrderMessages {
  private OrderMessages() {}

  /**
   * @param subject the method or comparator, as the subject of a sentence
   * @param claimed whether an annotation vouches for the order, which makes the finding an error
   */
  static Finding of(Counterexample example, String subject, Location location, boolean claimed) {
    OrderLaw law = (OrderLaw) example.law();
    Code code =
        switch (example.cause()) {
          case ORDINARY_VALUES -> Code.ORDERING_LAW;
          case OVERFLOW -> Code.ORDERING_OVERFLOW;
          case NAN -> Code.ORDERING_NAN;
        };
    String fault =
        switch (law) {
          case REFLEXIVE -> " is not reflexive";
          case ANTISYMMETRIC -> " is not antisymmetric";
          case TRANSITIVE, TIES_TRANSITIVE -> " is not transitive";
        };
    Finding.Draft draft = example.draft(code, location, subject + fault, claimed);
    explain(law, example.results(), draft);
    example.caveats().forEach(draft::because);
    return draft.fix(OrderAdvice.on(example));
  }

  static Finding ofStrength(Counterexample example, String subject, Location location) {
    boolean ties = example.law() == StrengthProperty.StrengthLaw.TIES_ONLY_EQUALS;
    String fault = ties ? " ties values that are not equal" : " tells apart values that are equal";
    Finding.Draft draft = example.draft(Code.ORDERING_STRENGTH, location, subject + fault, true);
    draft.because(
        ties
            ? "a ties with b, but a does not equal b, so a TreeSet would drop one"
            : "a equals b, but they do not tie, so a TreeSet would keep both");
    example.caveats().forEach(draft::because);
    return draft.fix(
        OrderAdvice.onCause(example)
            .orElse(
                (ties ? "compare all that" : "compare only what")
                    + " equals does, or declare the order @WeaklyOrdered"));
  }

  private static void explain(OrderLaw law, List<Integer> signs, Finding.Draft draft) {
    switch (law) {
      case REFLEXIVE ->
          draft.because(relation("a", signs.get(0), "a") + ", but a value must tie with itself");
      case ANTISYMMETRIC ->
          draft
              .because(
                  relation("a", signs.get(0), "b")
                      + (signs.get(0).equals(signs.get(1)) ? ", and yet " : ", but ")
                      + relation("b", signs.get(1), "a"))
              .because("swapping two values must give the opposite answer");
      case TRANSITIVE, TIES_TRANSITIVE ->
          draft
              .because(
                  relation("a", signs.get(0), "b")
                      + " and "
                      + relation("b", signs.get(1), "c")
                      + ", but "
                      + relation("a", signs.get(2), "c"))
              .because(
                  law == OrderLaw.TRANSITIVE
                      ? "what comes before b must come before all that follows b"
                      : "two values that tie with a third must tie with each other");
    }
  }

  private static String relation(String left, int sign, String right) {
    return left + (sign < 0 ? " < " : sign > 0 ? " > " : " ties with ") + right;
  }
}
