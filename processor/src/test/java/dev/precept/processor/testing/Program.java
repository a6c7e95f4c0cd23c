package dev.precept.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.precept.processor.PreceptProcessor;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;

/**
 * Source files to compile with Precept. A line says what it should draw with {@code // expect:
 * CODE}, {@code // expect warning: CODE} or {@code // expect note: CODE}; {@code javac} stands for
 * an error of the compiler's own.
 */
public final class Program {
  static final String IMPORTS =
      "import dev.precept.*; import dev.precept.access.*; import java.util.*;"
          + " import java.util.function.*; ";
  private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);", Pattern.MULTILINE);
  private static final Pattern TOP_LEVEL =
      Pattern.compile(
          "^(?=\\S).*?\\b(?:class|interface|record|enum) (\\p{javaJavaIdentifierPart}+)",
          Pattern.MULTILINE);
  private static final Pattern EXPECT =
      Pattern.compile("// expect(?: (warning|note))?: ([a-z.-]+)");
  private static final Pattern RUNTIME_ENTRY =
      Pattern.compile("/runtime/target/classes/$|/precept-runtime-[^/]*$");

  private final Map<String, String> sources = new LinkedHashMap<>();
  private final List<String> options = new ArrayList<>();
  private final List<Processor> processors = new ArrayList<>(List.of(new PreceptProcessor()));
  private final List<File> classPath = new ArrayList<>();

  private Program() {
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        classPath.add(new File(entry));
      }
    }
  }

  /** One file per source, named after its first type, with Precept and java.util imported. */
  public static Program of(String... sources) {
    Program program = new Program();
    for (String source : sources) {
      Matcher type = TOP_LEVEL.matcher(source);
      String name = type.find() ? type.group(1) : "Unnamed" + program.sources.size();
      Matcher declared = PACKAGE.matcher(source);
      // The imports share a line with what is there, so that line numbers stay.
      if (declared.find()) {
        program.withFile(declared.group(1) + "." + name, declared.replaceFirst("$0 " + IMPORTS));
      } else {
        program.withFile(name, IMPORTS + source);
      }
    }
    return program;
  }

  /** A program on which Lombok runs after Precept. */
  public static Program withLombok(String source) throws ReflectiveOperationException {
    Processor lombok =
        Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance();
    return of(source).withProcessors(new PreceptProcessor(), lombok);
  }

  /** Asserts that the sources draw exactly the findings that they mark. */
  public static Compiled assertFindings(String... sources) {
    return of(sources).assertFindings();
  }

  /** Asserts that the diagnostics are exactly the marked ones, and that javac has no warning. */
  public Compiled assertFindings() {
    Compiled compiled = compile();
    assertWithMessage("%s", compiled)
        .that(compiled.findings())
        .containsExactlyElementsIn(expectations());
    return compiled;
  }

  /** Adds a file exactly as given. */
  public Program withFile(String qualifiedName, String source) {
    sources.put(qualifiedName, source);
    return this;
  }

  public Program withOptions(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Holds the program, generated code included, to {@code -Xlint:all}. */
  public Program withLint() {
    return withOptions("-Xlint:all,-processing,-path,-classfile");
  }

  /** Replaces the processors, so the list must hold Precept's own for it to run. */
  public Program withProcessors(Processor... replacement) {
    processors.clear();
    processors.addAll(List.of(replacement));
    return this;
  }

  /** Compiles against class files, such as those of {@link Compiled#saveClasses}. */
  public Program withLibrary(Path classes) {
    classPath.add(classes.toFile());
    return this;
  }

  /** Leaves the annotations on the class path, as for a user who forgot the runtime. */
  public Program withoutRuntime() {
    classPath.removeIf(entry -> RUNTIME_ENTRY.matcher(entry.toURI().getPath()).find());
    return this;
  }

  public Compiled compile() {
    // The plugin starts by itself, from the class path.
    return new Compiled(
        Compiler.javac()
            .withProcessors(processors)
            .withOptions(options)
            .withClasspath(classPath)
            .compile(
                sources.entrySet().stream()
                    .map(file -> JavaFileObjects.forSourceString(file.getKey(), file.getValue()))
                    .toList()));
  }

  /** Compiles as the language server does, with the findings going to an editor. */
  public Edited inEditor() {
    return Edited.compile(sources, options, processors, classPath);
  }

  /** The findings that the sources mark, as {@link Compiled#findings} gives them. */
  public List<String> expectations() {
    List<String> expected = new ArrayList<>();
    sources.forEach(
        (name, source) -> {
          String file = name.substring(name.lastIndexOf('.') + 1) + ".java";
          List<String> lines = source.lines().toList();
          for (int line = 1; line <= lines.size(); line++) {
            Matcher marker = EXPECT.matcher(lines.get(line - 1));
            while (marker.find()) {
              String kind = marker.group(1) == null ? "error" : marker.group(1);
              expected.add(Compiled.describe(file, line, kind, marker.group(2)));
            }
          }
        });
    return expected;
  }
}
