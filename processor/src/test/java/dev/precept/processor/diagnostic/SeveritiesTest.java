package dev.precept.processor.diagnostic;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.FakePlugin;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveritiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                    | warning | error
          error=ordering                        | error   | error
          warn=ordering.*                       | warning | warning
          note=ordering                         | note    | note
          off=ordering                          |         |
          error=ordering off=ordering.strength  | error   |
          off=ordering.strength error=ordering  | error   |
          off=ordering error=ordering           | error   | error
          off=ordering.key,ordering.strength    |         |
          """)
  void codeBeatsPrefixAndLaterBeatsEarlier(String arguments, String key, String strength) {
    FakePlugin.program(
            arguments,
            """
            class A implements Calls {
              int x = keyWarning(); %s
              int y = strengthError(); %s
            }
            """
                .formatted(marker(key, "ordering.key"), marker(strength, "ordering.strength")))
        .assertFindings();
  }

  @ParameterizedTest
  @CsvSource({"off=permission", "note=permission", "warn=permission.unguarded", "off=permission.*"})
  void noOptionLowersAPermissionFinding(String argument) {
    FakePlugin.program(
            argument,
            """
            class A implements Calls { // expect warning: option
              int x = forbidden(); // expect: permission.unguarded
            }
            """)
        .assertFindings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error=orderng    | fix: write ordering
          off=ordering.kye | fix: write ordering.key
          off=order        | "order" is not one of Precept's codes
          off=             | "" is not one of Precept's codes
          fatal=ordering   | the plugin has no option "fatal=ordering"
          ordering         | fix: write error=, warn=, note= or off=
          """)
  void badOptionFailsTheBuildOnce(String argument, String advice) {
    Compiled compiled =
        Program.of("class A {} // expect: option", "class B {}")
            .withOptions("-Xplugin:Precept " + argument)
            .assertFindings();
    assertThat(compiled.message()).contains(advice);
  }

  @Test
  void goodOptionDrawsNoMessage() {
    Program.of("class A {}").withOptions("-Xplugin:Precept error=ordering").assertFindings();
  }

  private static String marker(String severity, String code) {
    if (severity == null) {
      return "";
    }
    return (severity.equals("error") ? "// expect: " : "// expect " + severity + ": ") + code;
  }
}
