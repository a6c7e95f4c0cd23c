package dev.precept.benchmarks.lang3;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Times javac as it compiles all the sources into an empty folder. A failed build throws. */
record FullBuild(LibrarySources sources) {
  /** Runs the javac command. */
  Duration forked() throws IOException, InterruptedException {
    List<String> arguments = options();
    sources.files().forEach(file -> arguments.add(file.toString()));
    long start = System.nanoTime();
    JdkCommand.run("javac", arguments);
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Runs plain javac in this JVM, which grows faster with each call, as a build daemon does. */
  Duration inThisJvm() throws IOException {
    List<String> options = options();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    long start = System.nanoTime();
    try (StandardJavaFileManager standard = javac.getStandardFileManager(null, null, UTF_8)) {
      JavaFileManager withoutPrecept =
          new ForwardingJavaFileManager<>(standard) {
            @Override
            public ClassLoader getClassLoader(Location location) {
              return ClassLoader.getPlatformClassLoader();
            }
          };
      var files = standard.getJavaFileObjectsFromPaths(sources.files());
      if (!javac.getTask(output, withoutPrecept, null, options, null, files).call()) {
        throw new IOException("javac failed:\n" + output);
      }
    }
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private List<String> options() throws IOException {
    Path classes = Files.createTempDirectory(sources.folder(), "classes");
    return new ArrayList<>(
        List.of("-encoding", "UTF-8", "-d", classes.toString(), "-classpath", classes.toString()));
  }
}
