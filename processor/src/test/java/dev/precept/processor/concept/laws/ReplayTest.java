package dev.precept.processor.concept.laws;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.ConformanceClaim;
import dev.precept.processor.testing.Program;
import dev.precept.processor.testing.RealObjects;
import dev.precept.processor.testing.SourceTree;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches class files, and runs each counterexample on the real JVM. */
class ReplayTest {
  private static final String ADDED =
      "@Models(Addable.class) record %1$s(%2$s) { %3$s public %1$s add(%1$s o) { return new %1$s(%4$s); } }";
  private static final String WRITTEN =
      "@Models(Textual.class) record %1$s(%2$s) { public String format() { return %3$s; }"
          + " public static %1$s parse(String s) { return new %1$s(%4$s); } }";

  /** The names of those that keep their axiom start with "Good". */
  private static final List<String> MODELS =
      List.of(
          ADDED.formatted("Mean", "int n", "", "(n + o.n) / 2"),
          ADDED.formatted("Real", "double x", "", "x + o.x"),
          ADDED.formatted("Clamped", "int n", "", "Math.max(-500, Math.min(500, n + o.n))"),
          ADDED.formatted(
              "GoodCapped",
              "int n",
              "GoodCapped { Objects.checkIndex(n, 501); }",
              "Math.min(500, n + o.n)"),
          ADDED.formatted("Affine", "long m, long c", "", "m * o.m, m * o.c + c * o.m + c"),
          ADDED.formatted("GoodAffine", "long m, long c", "", "m * o.m, m * o.c + c"),
          ADDED.formatted(
              "Matrix",
              "int a, int b, int c, int d",
              "",
              "a * o.a + b * o.c, a * o.b + b * o.d, c * o.a + d * o.c, c * o.c + d * o.d"),
          ADDED.formatted(
              "Time",
              "int h, int m",
              "Time { Objects.checkIndex(h, 24); Objects.checkIndex(m, 60); }",
              "(h + o.h + (m + o.m > 60 ? 1 : 0)) % 24, (m + o.m) % 60"),
          ADDED.formatted(
              "GoodTime",
              "int h, int m",
              "GoodTime { Objects.checkIndex(h, 24); Objects.checkIndex(m, 60); }",
              "(h + o.h + (m + o.m) / 60) % 24, (m + o.m) % 60"),
          ADDED.formatted("Wrapped", "String s", "", "\"(\" + s + o.s + \")\""),
          ADDED.formatted("GoodText", "String s", "", "s + o.s"),
          WRITTEN.formatted(
              "Pair",
              "String k, String v",
              "k + \"=\" + v",
              "s.substring(0, s.indexOf('=')), s.substring(s.indexOf('=') + 1)"),
          WRITTEN.formatted(
              "Row", "List<String> cells", "String.join(\",\", cells)", "List.of(s.split(\",\"))"),
          WRITTEN.formatted(
              "GoodHex", "int n", "Integer.toString(n, 16)", "Integer.parseInt(s, 16)"));

  @Test
  void eachCounterexampleIsReal(@TempDir Path classes, @TempDir Path sources) throws Exception {
    Program.of(Sources.ADDABLE, Sources.TEXTUAL, String.join("\n", MODELS))
        .withOptions("-Xplugin:Precept off=concept.law")
        .assertFindings()
        .saveClasses(classes);
    Files.writeString(sources.resolve("Empty.java"), "class Empty {}");
    SourceTree tree =
        SourceTree.analyse(
            sources, classes + File.pathSeparator + System.getProperty("java.class.path"));
    Concepts concepts = new Concepts(tree.program().context().model());
    AxiomSearches searches = new AxiomSearches(tree.program(), concepts, new HashSet<>());
    for (String source : MODELS) {
      String name = source.replaceFirst(".*? record (\\w+).*", "$1");
      TypeElement type = concepts.model().elements().getTypeElement(name);
      ConceptSpec concept =
          ConformanceClaim.on(type, concepts, unused -> {}).get(0).match().concept();
      Optional<Refutation> found =
          searches.refute(new Subject(type.asType(), concept), concept.axioms().get(0));
      assertWithMessage(name).that(found.isEmpty()).isEqualTo(name.startsWith("Good"));
      if (found.isPresent()) {
        assertWithMessage(name).that(replay(found.get(), tree.real())).isEqualTo(false);
      }
    }
  }

  private static Object replay(Refutation found, RealObjects real)
      throws ReflectiveOperationException {
    List<Object> arguments = real.all(found.failure().example().constructions().get(0).arguments());
    if (ArgumentTuple.isFixed(found.tuple().parameters().get(0))) {
      arguments.add(0, real.classOf(found.tuple().model().descriptor()));
    }
    return real.call(found.failure().method(), arguments);
  }
}
