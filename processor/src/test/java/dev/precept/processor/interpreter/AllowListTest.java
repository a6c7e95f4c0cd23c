package dev.precept.processor.interpreter;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllowListTest {
  private static final List<String> OUTSIDE_WORLD =
      List.of(
          "new java.io.File(\"/\").exists()",
          "java.nio.file.Files.exists(java.nio.file.Path.of(\"/\"))",
          "System.getenv(\"PATH\").length()",
          "System.getProperty(\"user.dir\").length()",
          "Integer.getInteger(\"size\", 1) + 1",
          "System.currentTimeMillis()",
          "System.nanoTime()",
          "new Date().getTime()",
          "java.time.Instant.now().getNano()",
          "java.time.LocalDate.now().getYear()",
          "java.time.ZoneId.systemDefault().getId()",
          "java.time.ZoneId.of(\"Europe/Oslo\").getId()",
          "Math.random()",
          "UUID.randomUUID().version()",
          "Thread.currentThread().getName()",
          "StreamSupport.stream(List.of(1, 2).spliterator(), true).count()",
          "java.util.concurrent.CompletableFuture.supplyAsync(() -> 1).join()",
          "java.math.BigInteger.TEN.nextProbablePrime().signum()");

  @Test
  void nothingReachesFilesTheClockOrAThread() throws Exception {
    String methods =
        IntStream.range(0, OUTSIDE_WORLD.size())
            .mapToObj(
                n -> "static Object call%d() { return %s; }".formatted(n, OUTSIDE_WORLD.get(n)))
            .collect(Collectors.joining("\n"));
    SideBySide both =
        new SideBySide(
            "import java.util.stream.*; class Calls { static Object pure() { return Math.abs(-1); }"
                + methods
                + "}");

    assertThat(both.call("pure").evaluator()).isEqualTo("Integer 1");
    for (int n = 0; n < OUTSIDE_WORLD.size(); n++) {
      assertWithMessage("%s", OUTSIDE_WORLD.get(n))
          .that(both.call("call" + n).evaluator())
          .startsWith(SideBySide.NOT_UNDERSTOOD);
    }
  }

  @Test
  void eachEntryIsARealMethodThatTakesAndGivesNothingFromOutside() throws Exception {
    Class<?> owner = null;
    int methods = 0;
    for (String line : lines()) {
      if (!line.startsWith(" ")) {
        owner = Class.forName(line.replace('/', '.'));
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
              "java.(io|net|nio.file)|Thread|Clock|Random|Executor| now\\(|arallel");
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

  private static List<String> lines() throws IOException {
    try (InputStream list = AllowList.class.getResourceAsStream("allowed-calls.txt")) {
      return new String(list.readAllBytes(), US_ASCII)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .toList();
    }
  }
}
