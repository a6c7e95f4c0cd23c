package dev.precept.processor.interpreter;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Checks that expressions have the same outcome in the interpreter as on the JVM. */
final class Examples {
  private Examples() {}

  static void assertAgree(String members, String... expressions) throws Exception {
    StringBuilder code = new StringBuilder("class Examples {\n" + members);
    for (int n = 0; n < expressions.length; n++) {
      code.append(
          "static Object example%d() throws Exception { return %s; }\n"
              .formatted(n, expressions[n]));
    }
    SideBySide all = new SideBySide("Examples", code + "}");
    List<Executable> checks = new ArrayList<>();
    for (int n = 0; n < expressions.length; n++) {
      String expression = expressions[n];
      SideBySide.Outcomes outcomes = all.call("example" + n);
      outcomes
          .interpreted()
          .forEach(
              (layout, outcome) ->
                  checks.add(
                      () ->
                          assertWithMessage("%s, with %s", expression, layout)
                              .that(outcome)
                              .isEqualTo(outcomes.jvm())));
    }
    assertAll(checks);
  }
}
