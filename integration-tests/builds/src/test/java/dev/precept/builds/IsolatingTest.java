package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the processor as Gradle does: in a class loader apart from the plugin's, and with a wrapped
 * environment that watches what it writes.
 */
class IsolatingTest {
  private final Map<String, List<String>> origins = new TreeMap<>();
  @TempDir Path folder;

  @Test
  void eachFileHasItsAnnotatedTypeAsItsOnlyOrigin() throws IOException {
    List<Path> sources = Programs.sources("library", "sound");

    compile(sources).assertPassed();

    assertThat(origins).hasSize(Repository.files(folder, ".java").size());
    origins.forEach((file, from) -> assertWithMessage(file).that(from).hasSize(1));
    assertThat(origins)
        .containsAtLeastEntriesIn(
            Map.of(
                "shop.Orders_LineByLength", List.of("shop.Orders.Line"),
                "shop.Map_EntryByHash", List.of("shop.Orders.Outer"),
                "shop.Orders_FloorSlots", List.of("shop.Orders.Floor"),
                "shop.Services_DepotGuard", List.of("shop.Services.Depot"),
                "shop.Services_NamesCatalog", List.of("shop.Services.Names"),
                "shop.Services_PricesMemoizer", List.of("shop.Services.Prices"),
                "shop.Concepts_GroupOps", List.of("shop.Concepts.Group"),
                "shop.Concepts_CentsAsConcepts_Group", List.of("shop.Concepts.Cents"),
                "shop.IntArrayAsStock_Sized", List.of("shop.Concepts.Foreign")));
  }

  @Test
  void errorsThatBothEntryPointsFindShowOnce() throws IOException {
    String output =
        compile(
                """
            @Guarded interface Desk { void open(); }
            @Models(Runnable.class) class Idle {}
            @WeaklyOrdered("titel") record Book(String title) {}
            """)
            .assertFailed();

    assertThat(findingsIn(output))
        .containsExactly(
            "Shop.java:1 permission.missing",
            "Shop.java:2 concept.unsatisfied",
            "Shop.java:3 ordering.key");
  }

  @Test
  void aWarningShowsOnceAndCallsAreStillChecked() throws IOException {
    String output =
        compile(
                """
            @Guarded interface Gift { @RequiresPermission("wrap") Gift wrap(Gift gift); }
            class Clerk { Gift twice(Gift gift) { return gift.wrap(gift); } }
            """)
            .assertFailed();

    assertThat(findingsIn(output))
        .containsExactly("Shop.java:1 name-clash", "Shop.java:2 permission.unguarded");
  }

  @Test
  void aDeclarationErrorHidesNoUnguardedCall() throws IOException {
    String output =
        compile(
                """
            @WeaklyOrdered("titel") record Book(String title) {}
            class Till { @RequiresPermission("open") void open() {} void force() { open(); } }
            """)
            .assertFailed();

    assertThat(findingsIn(output))
        .containsExactly("Shop.java:1 ordering.key", "Shop.java:2 permission.unguarded");
  }

  private static List<String> findingsIn(String output) {
    return Diagnostic.findingsIn(output).stream()
        .map(found -> found.place() + " " + found.code())
        .toList();
  }

  private Command.Result compile(String source) throws IOException {
    return compile(List.of(new Sources(folder).java("Shop", "import dev.precept.*; " + source)));
  }

  private Command.Result compile(List<Path> sources) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : Jars.PROCESSOR) {
      jars.add(jar.toUri().toURL());
    }
    List<Path> libraries = Stream.concat(Jars.RUNTIME.stream(), Jars.JSPECIFY.stream()).toList();
    List<String> options =
        List.of(
            "-d",
            folder.toString(),
            "-classpath",
            Jars.path(libraries),
            "-processorpath",
            Jars.path(Jars.PROCESSOR));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (URLClassLoader apart =
            new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        StandardJavaFileManager files =
            javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      Processor processor = ServiceLoader.load(Processor.class, apart).findFirst().orElseThrow();
      assertThat(declarationIn(apart)).isEqualTo(processor.getClass().getName() + ",isolating");
      StringWriter output = new StringWriter();
      JavaCompiler.CompilationTask task =
          javac.getTask(
              output, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setLocale(Locale.ROOT);
      task.setProcessors(List.of(wrap(processor)));
      return new Command.Result(task.call(), output.toString());
    }
  }

  private static String declarationIn(ClassLoader processorPath) throws IOException {
    try (InputStream in =
        processorPath.getResourceAsStream("META-INF/gradle/incremental.annotation.processors")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }

  private Processor wrap(Processor processor) {
    return proxy(
        Processor.class,
        (self, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(processor, wrap((ProcessingEnvironment) arguments[0]))
                : method.invoke(processor, arguments));
  }

  private ProcessingEnvironment wrap(ProcessingEnvironment environment) {
    ProcessingEnvironment wrapped =
        proxy(
            ProcessingEnvironment.class,
            (self, method, arguments) ->
                method.getName().equals("getFiler")
                    ? wrap(environment.getFiler())
                    : method.invoke(environment, arguments));
    assertThrows(IllegalArgumentException.class, () -> Trees.instance(wrapped));
    return wrapped;
  }

  private Filer wrap(Filer filer) {
    return proxy(
        Filer.class,
        (self, method, arguments) -> {
          if (method.getName().equals("createResource")) {
            assertThat((Element[]) arguments[3]).hasLength(1);
          } else if (!method.getName().equals("getResource")) {
            assertThat(method.getName()).isEqualTo("createSourceFile");
            origins.put(
                arguments[0].toString(),
                Stream.of((Element[]) arguments[1]).map(Element::toString).toList());
          }
          return method.invoke(filer, arguments);
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
