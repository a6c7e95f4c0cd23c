package dev.precept.cli;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precept.cli.input.Folders;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A folder in which a test compiles classes, packs jars and runs the command. */
record Workspace(Path folder) {
  /** What a run of the command printed. */
  record Run(int exit, String out, String err) {
    /** The first line of each finding. */
    List<String> findings() {
      return out.lines().filter(line -> line.contains("[precept:")).toList();
    }
  }

  private static final Pattern TYPE = Pattern.compile("(?:class|interface|record|enum) (\\w+)");
  private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);");

  static Run run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  Path sources() {
    return folder.resolve("src");
  }

  /** Compiles into a folder of that name, with the compiler's own search off. */
  Path compile(String name, String... sources) throws IOException {
    javac(name, List.of("-Xplugin:Precept off=ordering,equality,concept.law"), sources);
    return folder.resolve(name);
  }

  /** Returns what javac printed. A source with no package is put in {@code shop}. */
  String javac(String name, List<String> options, String... sources) throws IOException {
    String path = System.getProperty("java.class.path");
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(
        List.of(
            "-g",
            "-encoding",
            "UTF-8",
            "-cp",
            path,
            "-processorpath",
            path,
            "-d",
            Files.createDirectories(folder.resolve(name)).toString()));
    for (String source : sources) {
      String text =
          source.startsWith("package")
              ? source
              : "package shop; import dev.precept.*; import dev.precept.access.*; import java.util.*; "
                  + source;
      Path file =
          sources()
              .resolve(first(PACKAGE, text).replace('.', '/') + "/" + first(TYPE, text) + ".java");
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, text).toString());
    }
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, printed, printed, arguments.toArray(String[]::new));
    assertWithMessage("%s", printed).that(exit).isEqualTo(0);
    return printed.toString(UTF_8);
  }

  /** Takes files, or folders to copy whole, by their place in the jar. */
  Path jar(String name, Map<String, Path> contents) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, Path> content : new TreeMap<>(contents).entrySet()) {
        for (Path file : Folders.filesBelow(content.getValue())) {
          out.putNextEntry(
              new ZipEntry(
                  content.getKey()
                      + content
                          .getValue()
                          .relativize(file)
                          .toString()
                          .replace(File.separatorChar, '/')));
          Files.copy(file, out);
        }
      }
    }
    return jar;
  }

  private static String first(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().orElseThrow().group(1);
  }
}
