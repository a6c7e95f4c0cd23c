package dev.precept.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precept.cli.Workspace.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.precept.cli.Workspace.Run;
import dev.precept.cli.input.Folders;
import dev.precept.cli.input.Inputs;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class CheckTest {
  private static final Pattern FINDING =
      Pattern.compile("(\\w+\\.java:\\d+): (?:warning|note|Note): (\\[precept:.*)");

  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void open() {
    work = new Workspace(folder);
  }

  private static List<String> findingsIn(String output) {
    return FINDING
        .matcher(output)
        .results()
        .map(found -> found.group(1) + " " + found.group(2))
        .toList();
  }

  @Test
  void itFindsWhatTheCompilerFindsOnTheSameLinesAndWritesTheSameBaseline() throws IOException {
    Path byCompiler = folder.resolve("compiler.txt");
    Path byCommand = folder.resolve("command.txt");
    List<String> expected = findingsIn(work.javac("classes", List.of(), Samples.EVERY_KIND));
    work.javac(
        "again",
        List.of("-Xplugin:Precept write-baseline=" + byCompiler.toUri()),
        Samples.EVERY_KIND);

    Run run = run("check", folder.resolve("classes"), "--sources", work.sources());

    assertThat(expected).hasSize(10);
    assertThat(findingsIn(run.out())).containsExactlyElementsIn(expected);
    assertThat(run.out()).contains("    public int compareTo(Card other) {\n");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run("check", folder.resolve("classes"), "--write-baseline", byCommand).exit())
        .isEqualTo(0);
    assertThat(Files.readString(byCommand)).isEqualTo(Files.readString(byCompiler));
  }

  @Test
  void eachReproducerFailsOnTheRealClassesAndPassesOnceTheyAreMended() throws Exception {
    Path classes = work.compile("classes", Samples.EVERY_KIND);
    Path programs = folder.resolve("programs");
    run("check", classes, "--reproducers", programs);
    List<Path> files = Folders.filesBelow(programs);
    String path =
        String.join(
            File.pathSeparator,
            classes.toString(),
            programs.toString(),
            System.getProperty("java.class.path"));
    Stream<String> options = Stream.of("-proc:none", "-cp", path);
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    Stream.concat(options, files.stream().map(Path::toString))
                        .toArray(String[]::new)))
        .isEqualTo(0);

    assertThat(files).hasSize(10);
    for (Path file : files) {
      assertWithMessage("%s", Files.readString(file))
          .that(java(path, file.getFileName().toString().replace(".java", "")))
          .containsMatch("AssertionError: shop/.*\\[precept:");
    }
    work.compile("classes", Samples.LAWFUL_CARD);
    assertThat(java(path, "ReproduceCard")).contains("The law holds");
  }

  private static String java(String path, String mainClass) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", path, mainClass)
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void lawfulCodeAndNotesExitWithZeroAndStatsSayWhatWasSearched() throws IOException {
    Path classes =
        work.compile(
            "classes",
            Samples.LAWFUL_CARD,
            """
            record Point(int x, int y) {
              static final Comparator<Point> BY_X = (a, b) -> a.x - b.x;
              static final Comparator<Point> BY_CLOCK = (a, b) -> Long.compare(System.nanoTime(), a.x);
              // Alone this is broken, but it is asked only where x ties.
              static final Comparator<Point> CHAINED =
                  Comparator.comparingInt(Point::x).thenComparing((a, b) -> a.x != b.x ? 1 : Integer.compare(a.y, b.y));
            }
            """);

    Run run = run("check", classes, "--stats");

    assertThat(run.exit()).isEqualTo(0);
    assertThat(run.findings()).isEmpty();
    assertThat(run.out())
        .matches(
            """
            shop.Card:6: compareTo: nothing found
            shop.Point:2: this comparator: refuted
            shop.Point:3: this comparator: given up at .*nanoTime.*
            shop.Point:6: this comparator: nothing found
            Searched 4 orders and 0 equals methods in 2 classes: 0 warnings and 1 note \\(shown by --notes\\).
            """);
    assertThat(run("check", classes, "--notes").findings()).hasSize(1);
  }

  @Test
  void aKeyComparedWithItselfIsFoundButNotATestForNaN() throws IOException {
    Path classes =
        work.compile(
            "classes",
            """
            record Row(String name, double size) {
              static final Comparator<Row> WRONG = (a, b) -> {
                String first = a.name();
                String second = a.name();
                return first.compareTo(second);
              };
              static final Comparator<Row> NAN = (a, b) -> Boolean.compare(a.size != a.size, b.size != b.size);
            }
            """);

    assertThat(run("check", classes).findings())
        .containsExactly(
            "shop/Row.java:3: warning: [precept:ordering.self] this order compares a key with itself");
  }

  @Test
  void aClassLiteralFromBeforeJava5IsUnderstood() throws IOException {
    Path classes =
        work.compile(
            "classes",
            """
            final class Name {
              static Class<?> class$Name;
              final String text;
              Name(String text) { this.text = text; }
              static Class<?> class$(String name) {
                try { return Class.forName(name); } catch (ClassNotFoundException e) { throw new Error(e); }
              }
              @Override public boolean equals(Object other) {
                return other != null
                    && other.getClass() == (class$Name == null ? class$Name = class$("shop.Name") : class$Name)
                    && text.equalsIgnoreCase(((Name) other).text);
              }
              @Override public int hashCode() { return text.hashCode(); }
            }
            """);

    assertThat(run("check", classes).out()).contains("hashCode disagrees with equals");
  }

  @Test
  void aSwapOnAFullStackRunsAsKotlinWritesIt() throws IOException {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC,
        "Swapped",
        null,
        "java/lang/Object",
        new String[] {"java/util/Comparator"});
    MethodVisitor create = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    create.visitInsn(Opcodes.RETURN);
    create.visitMaxs(0, 0);
    MethodVisitor compare =
        type.visitMethod(
            Opcodes.ACC_PUBLIC, "compare", "(Ljava/lang/Object;Ljava/lang/Object;)I", null, null);
    for (int opcode : List.of(Opcodes.ICONST_1, Opcodes.ICONST_0, Opcodes.SWAP, Opcodes.IRETURN)) {
      compare.visitInsn(opcode);
    }
    compare.visitMaxs(0, 0);
    Files.write(folder.resolve("Swapped.class"), type.toByteArray());

    assertThat(run("check", folder).out()).contains("compare is not reflexive");
  }

  @Test
  void aSetterThatIsInternalToKotlinIsNotCalled() throws IOException {
    String source =
        """
        final class Bytes {
          final int data;
          private int hash;
          Bytes(int data) { this.data = data; }
          public void setHash$okio(int hash) { this.hash = hash; }
          @Override public boolean equals(Object other) { return other instanceof Bytes that && data == that.data; }
          @Override public int hashCode() { return hash + data; }
        }
        """;

    assertThat(run("check", work.compile("internal", source)).findings()).isEmpty();
    assertThat(run("check", work.compile("open", source.replace("$okio", ""))).findings())
        .hasSize(1);
  }

  @Test
  void aFalseClaimIsAnError() throws IOException {
    Path classes =
        work.compile(
            "classes",
            "@WeaklyOrdered " + Samples.CARD,
            """
            @TotallyOrdered record Pair(int x, int y) implements Comparable<Pair> {
              public int compareTo(Pair other) { return Integer.compare(x, other.x); }
            }
            """);

    assertThat(run("check", classes).out())
        .containsMatch(
            "(?s)error: \\[precept:ordering.law].*error: \\[precept:ordering.strength].*2 errors");
  }

  @Test
  void withSourcesItObeysSuppressionsAsPeopleSaveThem() throws IOException {
    String suppressed =
        Samples.CARD.replace("@Override", "@SuppressWarnings({\"unused\", \"precept:ordering\"})");
    Path classes = work.compile("classes", suppressed, Samples.CARD.replace("Card", "Other"));
    Path file = work.sources().resolve("shop/Card.java");
    Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n"));

    assertThat(run("check", classes).findings()).hasSize(2);
    Run run = run("check", classes, "--sources", folder);
    assertThat(run.findings())
        .containsExactly(
            "src/shop/Other.java:5: warning: [precept:ordering.law] compareTo is not reflexive");
    assertThat(run.out()).contains("Left out 1 finding");
  }

  @Test
  void aBaselineHidesOldFindingsAndKeepsTheLinesThatOnlyTheCompilerWrites() throws IOException {
    Path baseline =
        Files.writeString(
            folder.resolve("old findings.txt"), "ordering.drops-ties shop.Card#index\n");
    run("check", work.compile("classes", Samples.CARD), "--write-baseline", baseline);
    Path more = work.compile("classes", "\n" + Samples.CARD, Samples.CARD.replace("Card", "Other"));

    assertThat(Files.readAllLines(baseline))
        .containsExactly("ordering.drops-ties shop.Card#index", "ordering.law shop.Card#compareTo");
    assertThat(run("check", more, "--baseline", baseline).out())
        .containsMatch("^shop/Other.java(?s:.*)1 warning");
  }

  @Test
  void sarifIsValidAndItsFingerprintsSurviveAMove() throws IOException {
    Path output = folder.resolve("precept.sarif");
    Path classes = work.compile("classes", Samples.CARD);
    assertThat(
            run(
                    "check",
                    classes,
                    "--format",
                    "sarif",
                    "--sources",
                    work.sources(),
                    "--output",
                    output)
                .exit())
        .isEqualTo(1);
    String sarif = Files.readString(output);
    work.compile("classes", "\n\n" + Samples.CARD);
    JsonObject moved = firstResult(run("check", classes, "--format", "SARIF").out());

    try (InputStream schema = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      var validator = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(schema);
      assertThat(validator.validate(sarif, InputFormat.JSON)).isEmpty();
      assertThat(validator.validate(sarif.replace("\"warning\"", "\"grave\""), InputFormat.JSON))
          .isNotEmpty();
    }
    assertThat(firstResult(sarif).get("locations").toString())
        .containsMatch("\"uri\":\"shop/Card.java\".*\"startLine\":5");
    assertThat(moved.get("locations").toString()).contains("\"startLine\":8");
    assertThat(moved.get("partialFingerprints"))
        .isEqualTo(firstResult(sarif).get("partialFingerprints"));
  }

  private static JsonObject firstResult(String sarif) {
    JsonObject run =
        JsonParser.parseString(sarif)
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    return run.getAsJsonArray("results").get(0).getAsJsonObject();
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() throws Exception {
    String many =
        IntStream.range(0, 250)
            .mapToObj(
                i -> (i % 9 == 0 ? Samples.CARD : "class Card {}").replace("Card", "Card" + i))
            .collect(joining());
    List<List<String>> results = new ArrayList<>();
    try (Inputs inputs = new Inputs()) {
      inputs.addChecked(work.compile("classes", many));
      for (int threads : List.of(1, 4)) {
        results.add(
            new ParallelSearch(inputs)
                .run(inputs.classSets(), threads, done -> {}).stream()
                    .map(outcome -> outcome.place() + outcome.finding().orElseThrow().message())
                    .toList());
      }
    }

    assertThat(results.get(0)).hasSize(28);
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @Test
  void noClassIsLoaded() throws IOException {
    String loud =
        Samples.CARD.replace(
            "final int rank;",
            "final int rank; static { System.setProperty(\"loaded\", \"yes\"); }");

    assertThat(run("check", work.compile("classes", loud)).findings()).hasSize(1);
    assertThat(System.getProperty("loaded")).isNull();
  }

  @Test
  void onlyATerminalGetsColourAndProgress() {
    StringWriter err = new StringWriter();
    Terminal.PLAIN.showProgress("half", new PrintWriter(err));
    assertThat(err.toString() + Terminal.PLAIN.styled("x", "1")).isEqualTo("x");

    new Terminal(true, false).showProgress("half", new PrintWriter(err));
    assertThat(err.toString()).startsWith("\rhalf");
    assertThat(new Terminal(true, true).styled("x", "1")).isEqualTo("\033[1mx\033[0m");
  }
}
