package dev.precept.processor.ordering.laws;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The files in {@code resources/comparators}, where a blank line starts the next source file. */
public final class Corpus {
  private static final String IMPORTS = "import java.math.*; import java.time.*; ";
  private static final Map<String, Compiled> COMPILED = new HashMap<>();

  private Corpus() {}

  /** Compiles a file once. */
  public static synchronized Compiled compiled(String name) {
    return COMPILED.computeIfAbsent(name, key -> program(key).compile());
  }

  /** Each message, by the name of the top-level class that drew it. */
  public static Map<String, String> messages(String name) {
    Map<String, String> messages = new TreeMap<>();
    for (var diagnostic : compiled(name).diagnostics()) {
      String type = diagnostic.getSource().getName().replaceAll(".*/|\\.java$", "");
      messages.put(type, diagnostic.getMessage(Locale.ROOT));
    }
    return messages;
  }

  public static Program program(String name) {
    return of(types(name));
  }

  public static Program of(List<String> sources) {
    return Program.of(sources.stream().map(source -> IMPORTS + source).toArray(String[]::new))
        .withOptions("-parameters");
  }

  public static List<String> types(String name) {
    try (InputStream in = Corpus.class.getResourceAsStream("/comparators/" + name + ".txt")) {
      return List.of(new String(in.readAllBytes(), UTF_8).split("\\R\\R", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
