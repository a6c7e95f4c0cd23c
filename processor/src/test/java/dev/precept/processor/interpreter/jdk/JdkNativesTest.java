package dev.precept.processor.interpreter.jdk;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Lazy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

class JdkNativesTest {
  static final List<String> OUTSIDE_WORLD =
      List.of(
          "new java.io.File(\"/\").exists()",
          "java.nio.file.Files.exists(java.nio.file.Path.of(\"/\"))",
          "System.getenv(\"PATH\").length()",
          "System.getProperty(\"user.dir\").length()",
          "System.currentTimeMillis()",
          "System.nanoTime()",
          "new Date().getTime()",
          "new Date(0).toString()",
          "String.format(\"%tH\", 0L)",
          "Calendar.getInstance().getTimeInMillis()",
          "Instant.now().getNano()",
          "LocalDate.now().getYear()",
          "ZoneId.systemDefault().getId()",
          "ZoneId.of(\"Europe/Oslo\").getId()",
          "Charset.forName(\"Big5\")",
          "Math.random()",
          "new Random().nextInt()",
          "ThreadLocalRandom.current().nextInt()",
          "UUID.randomUUID().version()",
          "Thread.currentThread().getName()",
          "List.of(1, 2).parallelStream().count()",
          "Stream.of(1, 2).parallel().count()",
          "StreamSupport.stream(List.of(1, 2).spliterator(), true).count()",
          "CompletableFuture.supplyAsync(() -> 1).join()",
          "Class.forName(\"Pair\")",
          "Pair.class.getDeclaredFields().length",
          "java.text.Collator.getInstance().compare(\"a\", \"b\")",
          "new javax.swing.JLabel().getText()");

  static final List<String> UNBOUNDED =
      List.of(
          "fibonacci(60)",
          "for (int n = 0; ; n++) if (n < 0) return n;",
          "for (String s = \"a\"; ; s += s) if (s.isEmpty()) return s;",
          "for (StringBuilder b = new StringBuilder(\"a\"); ; b.append(b)) if (b.isEmpty()) return b;",
          "for (BigInteger n = BigInteger.TEN; ; n = n.multiply(n)) if (n.signum() < 0) return n;",
          "for (List<Object> all = new ArrayList<>(); ; all.add(1)) if (all.size() < 0) return all;",
          "IntStream.iterate(0, IntUnaryOperator.identity()).sum()",
          "Stream.iterate(0, UnaryOperator.identity()).filter(Objects::isNull).count()",
          "\"a\".repeat(60).matches(\"(.*a){30}b\")",
          "Pattern.compile(\"(.*a){30}b\").asMatchPredicate().test(\"a\".repeat(60))",
          "Pattern.compile(\"(.*a){30}b\").matcher(\"\").reset(\"a\".repeat(60)).find()",
          "\"\".matches(\"(|)\".repeat(60) + \"(?!)\")",
          "BigInteger.TEN.pow(Integer.MAX_VALUE).signum()",
          "BigInteger.TEN.pow(1000).pow(1000).pow(1000).signum()",
          "BigInteger.ONE.shiftLeft(900).nextProbablePrime().signum()",
          "new BigDecimal(\"1e999999999\").add(BigDecimal.ONE).signum()",
          "BigDecimal.ONE.setScale(Integer.MAX_VALUE).signum()",
          "\"ab\".repeat(1_000_000_000).length()",
          "String.format(\"%999999999d\", 1)",
          "LocalDate.EPOCH.datesUntil(LocalDate.MAX).toList().size()",
          "List<Object> l = List.of(); for (int i = 0; i < 40; i++) l = List.of(l, l); return l.hashCode();",
          "List<Object> l = new ArrayList<>(); l.add(List.of(l)); return l.toString();",
          "new long[1000][1000][1000].length");

  private static final Map<String, Set<Event>> LOSSES =
      Map.of(
          "Long.valueOf(1L << 40).intValue()", Set.of(Event.OVERFLOW),
          "new BigDecimal(\"0.5\").intValue()", Set.of(Event.TRUNCATION),
          "Double.valueOf(Double.NaN).intValue()", Set.of(Event.NAN),
          "Math.abs(Integer.MIN_VALUE)", Set.of(Event.OVERFLOW),
          "Math.abs(Long.valueOf(-7).intValue())", Set.of());

  private static final String BY_IDENTITY =
      "Set.of(1, 2, 3) + \" \" + new HashSet<>(EnumSet.allOf(Month.class)) + new Object()";

  private static Snippets snippets;

  static List<String> expressions() throws IOException {
    return Snippets.lines("expressions.txt");
  }

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException {
    snippets =
        new Snippets(
            Stream.of(
                    expressions(), OUTSIDE_WORLD, UNBOUNDED, LOSSES.keySet(), List.of(BY_IDENTITY))
                .flatMap(Collection::stream)
                .toList(),
            classes);
  }

  @AfterAll
  static void close() throws IOException {
    snippets.close();
  }

  @ParameterizedTest
  @MethodSource("expressions")
  void givesWhatTheJvmGives(String code) throws ReflectiveOperationException {
    assertThat(snippets.interpreted(code)).isEqualTo(snippets.onJvm(code));
  }

  @ParameterizedTest
  @FieldSource("OUTSIDE_WORLD")
  void nothingReachesFilesTheClockOrAThread(String code) {
    assertThat(snippets.interpreted(code)).startsWith(Snippets.REFUSED);
  }

  @ParameterizedTest
  @FieldSource("UNBOUNDED")
  void workWithoutBoundIsRefused(String code) {
    assertThat(snippets.interpreted(code)).startsWith(Snippets.REFUSED);
  }

  @Test
  void aCallThatLosesBitsIsNoted() {
    LOSSES.forEach(
        (code, events) -> {
          Interpreter interpreter = snippets.newInterpreter();
          assertThat(snippets.interpreted(code, interpreter)).matches("-?\\d+");
          assertThat(interpreter.trace().events()).isEqualTo(events);
        });
  }

  @Test
  void identityHashesAndSaltedOrdersAreTheSameInEveryRun() {
    String first = snippets.interpreted(BY_IDENTITY);

    assertThat(first).contains("java.lang.Object@");
    assertThat(snippets.interpreted(BY_IDENTITY)).isEqualTo(first);
  }

  @Test
  void copyingAnArrayBuildsNoInputButHashingItDoes() {
    Interpreter interpreter = snippets.newInterpreter();
    Lazy input = new Lazy(() -> "a");
    ArrayValue array = new ArrayValue("[Ljava/lang/Object;", new Object[] {input});

    Object copy =
        interpreter.check(
            () ->
                Callbacks.callStatic(
                    interpreter,
                    "java/util/Arrays",
                    "copyOf",
                    "([Ljava/lang/Object;I)[Ljava/lang/Object;",
                    array,
                    1));
    assertThat(input.peek()).isNull();

    Object hash =
        interpreter.check(
            () ->
                Callbacks.callStatic(
                    interpreter, "java/util/Objects", "hash", "([Ljava/lang/Object;)I", copy));
    assertThat(hash).isEqualTo(List.of("a").hashCode());
  }
}
