package dev.precept.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.truth.Correspondence;
import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What javac refuses by itself draws no failure of Precept beside javac's error. */
class BrokenSourcesTest {
  private static final Correspondence<String, String> ENDS_WITH =
      Correspondence.from(String::endsWith, "ends with");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Guarded interface Store { @Unrestricted int size(int); }",
        "interface Store { @Memoized int size(int); }",
        "@Concept interface Sized { int size(int); }",
        "@Guarded interface Store extends String {}",
        "interface Store extends String { @Memoized int size(); }",
        "class Outer { record Gem(int a) {} @Guarded record Gem(int b) {} }",
        "class A { @RequiresPermission(\"a\") A() {} class B extends A { C() { super(); } } }",
        "@Guarded interface Store extends Store { @Unrestricted int size(); }"
      })
  void javacHasTheLastWord(String source) {
    Compiled compiled =
        Program.of(source).withOptions("-XDshould-stop.ifError=FLOW", "-XDdev").compile();
    assertThat(compiled.findings()).comparingElementsUsing(ENDS_WITH).contains("error javac");
    assertThat(compiled.findings()).comparingElementsUsing(ENDS_WITH).doesNotContain("internal");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void javacHasTheLastWordOnAPatternWithTooManyComponents() {
    javacHasTheLastWord(
        """
        record Dot() {
          static final Comparator<Dot> ORDER = (a, b) -> a instanceof Dot(int x) ? x : 0;
        }
        """);
  }
}
