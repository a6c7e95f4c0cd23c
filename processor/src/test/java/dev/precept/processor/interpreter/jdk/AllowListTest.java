package dev.precept.processor.interpreter.jdk;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.invoke.MethodType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllowListTest {
  @Test
  void eachEntryIsARealMethodThatTakesAndGivesNothingFromOutside() throws Exception {
    Class<?> owner = null;
    int methods = 0;
    for (String line : Snippets.lines("allowed-calls.txt")) {
      if (!line.startsWith(" ")) {
        owner = Class.forName(line.replace(" inherited", "").replace('/', '.'));
        continue;
      }
      String[] parts = line.strip().replace(" counted", "").split("(?=\\()", 2);
      MethodType type = MethodType.fromMethodDescriptorString(parts[1], null);
      if (parts[0].equals("<init>")) {
        assertThat(owner.getConstructor(type.parameterArray())).isNotNull();
      } else {
        assertThat(owner.getMethod(parts[0], type.parameterArray())).isNotNull();
      }
      assertThat(owner.getName() + line)
          .doesNotContainMatch(
              "java.(io|net|nio.file|util.function|util.stream)|Thread|Clock|Random|Executor| now\\(|arallel");
      assertWithMessage("%s%s", owner, line)
          .that(Iterable.class.isAssignableFrom(type.returnType()))
          .isFalse();
      methods++;
    }
    assertThat(methods).isGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\\d+(\\.\\d+)*", "^(a|b)?c*$", "[(|)]{40}", "(?i)(?:rc|beta)-?(\\d*)", "(?<n>x)"})
  void anEverydayPatternIsBounded(String regex) {
    assertThat(RegexCost.isBounded(regex)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(|)", "(a?|b?)", "(?:^|^)", "((){100}){100}"})
  void aPatternThatBacktracksWithoutReadingIsNot(String part) {
    assertThat(RegexCost.isBounded(part.repeat(40) + "(?!)")).isFalse();
  }
}
