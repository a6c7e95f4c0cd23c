package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Does what a doubting user would: builds a message's values and runs the real comparator. */
final class TrueCounterexamplesTest {
  private static final Pattern VALUE =
      Pattern.compile("(?:^ *|   )([abc]) = (.*?)(?=   [bc] = |$)", Pattern.MULTILINE);
  private static final Pattern SETTING = Pattern.compile("with (\\w+) = (.*)");
  private static final Pattern CLAIM = Pattern.compile("\\b([abc]) (<|ties with|>) ([abc])\\b");
  private static final List<String> RELATIONS = List.of("<", "ties with", ">");

  private record Order(Type operand, Comparator<Object> comparator) {}

  @TestFactory
  Stream<DynamicTest> theReportedValuesBreakTheReportedLaw() {
    return Stream.of("broken-numbers", "broken-sequences", "broken-objects")
        .flatMap(TrueCounterexamplesTest::replays);
  }

  private static Stream<DynamicTest> replays(String file) {
    ClassLoader loader = Corpus.compiled(file).newLoader();
    return Corpus.messages(file).entrySet().stream()
        .map(
            found ->
                DynamicTest.dynamicTest(
                    found.getKey(),
                    () -> replay(loader.loadClass(found.getKey()), found.getValue())));
  }

  private static void replay(Class<?> owner, String message) throws ReflectiveOperationException {
    Order order = orderIn(owner, message);
    Map<String, Object> values = new HashMap<>();
    for (Matcher value = VALUE.matcher(message); value.find(); ) {
      values.put(value.group(1), Replica.of(order.operand(), value.group(2)));
    }
    Map<String, Integer> signs = new HashMap<>();
    for (Matcher claim = CLAIM.matcher(message); claim.find(); ) {
      Object left = values.get(claim.group(1));
      int sign = Integer.signum(order.comparator().compare(left, values.get(claim.group(3))));
      assertWithMessage("%s", message).that(RELATIONS.get(sign + 1)).isEqualTo(claim.group(2));
      signs.put(claim.group(1) + claim.group(3), sign);
    }
    assertWithMessage("%s", message).that(breaksLaw(message, signs)).isTrue();
  }

  private static boolean breaksLaw(String message, Map<String, Integer> signs) {
    if (message.contains("is not reflexive")) {
      return signs.get("aa") != 0;
    } else if (message.contains("is not antisymmetric")) {
      return signs.get("ab") != -signs.get("ba");
    }
    return signs.get("ab").equals(signs.get("bc")) && !signs.get("ab").equals(signs.get("ac"));
  }

  /** A class of the corpus is comparable, is a comparator, or keeps one in {@code ORDER}. */
  @SuppressWarnings("unchecked")
  private static Order orderIn(Class<?> owner, String message) throws ReflectiveOperationException {
    if (Comparable.class.isAssignableFrom(owner)) {
      return new Order(owner, (a, b) -> ((Comparable<Object>) a).compareTo(b));
    } else if (Comparator.class.isAssignableFrom(owner)) {
      String settings =
          SETTING
              .matcher(message)
              .results()
              .map(setting -> setting.group(1) + ": " + setting.group(2))
              .collect(joining(", ", "{", "}"));
      return new Order(
          Replica.argument(owner.getGenericInterfaces()[0], 0),
          (Comparator<Object>) Replica.of(owner, settings));
    }
    Field field = owner.getDeclaredField("ORDER");
    return new Order(
        Replica.argument(field.getGenericType(), 0),
        (Comparator<Object>) Replica.read(field, null));
  }
}
