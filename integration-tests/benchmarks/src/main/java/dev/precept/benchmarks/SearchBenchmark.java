package dev.precept.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the plugin adds to compiling lawful comparators, where no search can stop early. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
// As for a user who starts javac, each compilation has a cold JVM.
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(2)
public class SearchBenchmark {
  /** Where the comparators are declared. */
  public enum Layout {
    SEPARATE_CLASSES,
    ONE_CLASS
  }

  private static final String IMPORTS = "import java.util.*;\n";

  private static final List<String> SHAPES =
      List.of(
          """
          record Item#(long id) implements Comparable<Item#> {
            public int compareTo(Item# o) { return Long.compare(id, o.id); }
          }
          """,
          """
          final class Item# implements Comparable<Item#> {
            private final String name;
            private final int age;
            Item#(String name, int age) { this.name = Objects.requireNonNull(name); this.age = age; }
            public int compareTo(Item# o) {
              int byName = name.compareTo(o.name);
              return byName != 0 ? byName : Integer.compare(age, o.age);
            }
          }
          """,
          """
          record Item#(int major, int minor, int patch) implements Comparable<Item#> {
            public int compareTo(Item# o) {
              if (major != o.major) return major < o.major ? -1 : 1;
              if (minor != o.minor) return minor < o.minor ? -1 : 1;
              return Integer.compare(patch, o.patch);
            }
          }
          """,
          """
          record Item#(String title, double price) {
            static final Comparator<Item#> BY_PRICE = (a, b) -> Double.compare(b.price(), a.price());
          }
          """,
          """
          final class Item# implements Comparator<String> {
            public int compare(String a, String b) {
              if (a == null || b == null) return a == null ? (b == null ? 0 : 1) : -1;
              return a.compareToIgnoreCase(b);
            }
          }
          """);

  @Param({"100", "1000"})
  public int comparators;

  @Param public Layout layout = Layout.SEPARATE_CLASSES;

  @Param({"false", "true"})
  public boolean plugin;

  private List<JavaFileObject> files = List.of();

  @Setup
  public void write() {
    List<String> classes =
        IntStream.range(0, comparators)
            .mapToObj(n -> SHAPES.get(n % SHAPES.size()).replace("#", Integer.toString(n)))
            .toList();
    files =
        layout == Layout.ONE_CLASS
            ? List.of(new InMemory("All", "interface All {" + String.join("", classes) + "}"))
            : IntStream.range(0, comparators)
                .<JavaFileObject>mapToObj(n -> new InMemory("Item" + n, classes.get(n)))
                .toList();
  }

  @Benchmark
  public void compile() throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager standard = javac.getStandardFileManager(null, null, null)) {
      standard.setLocation(StandardLocation.CLASS_PATH, List.of());
      // Naming the plugin makes javac fail if it is absent.
      List<String> options =
          plugin ? List.of("-proc:none", "-Xplugin:Precept") : List.of("-proc:none");
      javac.getTask(null, new Discarding(standard), diagnostics, options, null, files).call();
    }
    if (!diagnostics.getDiagnostics().isEmpty()) {
      throw new IllegalStateException(diagnostics.getDiagnostics().toString());
    }
  }

  /** Drops the class files, and decides whether javac can find the plugin. */
  private final class Discarding extends ForwardingJavaFileManager<JavaFileManager> {
    Discarding(JavaFileManager standard) {
      super(standard);
    }

    @Override
    public ClassLoader getClassLoader(Location location) {
      return plugin ? ClassLoader.getSystemClassLoader() : ClassLoader.getPlatformClassLoader();
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new InMemory(name, "");
    }
  }

  private static final class InMemory extends SimpleJavaFileObject {
    private final String code;

    InMemory(String name, String code) {
      super(URI.create("memory:/" + name + ".java"), Kind.SOURCE);
      this.code = IMPORTS + code;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return code;
    }

    @Override
    public OutputStream openOutputStream() {
      return OutputStream.nullOutputStream();
    }
  }
}
