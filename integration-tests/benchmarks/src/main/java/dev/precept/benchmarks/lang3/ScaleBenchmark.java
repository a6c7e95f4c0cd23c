package dev.precept.benchmarks.lang3;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * How the cost grows with the number of annotated types. The peer is plain javac on the same
 * sources and what Precept generates from them. The arguments, if given, are the numbers of types.
 */
public final class ScaleBenchmark {
  private static final int GROUPS_PER_PACKAGE = 20;
  private static final List<String> GROUP =
      List.of(
          """
          @TotallyOrdered("name, added desc, id")
          record Item#(long id, String name, java.time.LocalDate added) implements Item#Ordering.Natural {}
          """,
          """
          @Guarded
          interface Store# {
            @RequiresPermission("item#:read") Item# find(long id);

            @RequiresPermission("item#:read")
            default Item# first(long a, long b) { return Item#Ordering.INSTANCE.min(find(a), find(b)); }
          }
          """,
          """
          @Models(shop.Sized.class)
          record Bag#(int size) {
            int twice() { return 2 * shop.SizedOps.size(this); }
          }
          """,
          "interface Prices# { @Memoized long priceOf(Item# item); }",
          "@CompactOptional(min = 0, max = 10) record Stars#(int value) {}");

  private ScaleBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    for (String count : arguments.length == 0 ? List.of("500", "5000") : List.of(arguments)) {
      Path folder = Files.createTempDirectory("precept-scale");
      try {
        measure(Integer.parseInt(count), folder);
      } finally {
        FileSystemUtils.deleteRecursively(folder);
      }
    }
  }

  private static void measure(int types, Path folder) throws Exception {
    List<Path> sources = write(types, Files.createDirectory(folder.resolve("src")));
    String runtime = String.join(File.pathSeparator, Jars.runtime());
    List<String> precept =
        List.of("-classpath", runtime, "-processorpath", Jars.named("precept-processor"));
    Path generated = Files.createDirectory(folder.resolve("generated"));
    Cost.ofJavac(
        Stream.concat(precept.stream(), Stream.of("-proc:only", "-s", generated.toString()))
            .toList(),
        sources,
        folder);
    List<Path> all = new ArrayList<>(sources);
    try (Stream<Path> files = Files.walk(generated)) {
      files.filter(Files::isRegularFile).forEach(all::add);
    }
    Map<String, Callable<Cost>> builds = new LinkedHashMap<>();
    builds.put(
        types + " types, plain javac",
        () -> Cost.ofJavac(List.of("-classpath", runtime, "-proc:none"), all, folder));
    builds.put(types + " types, Precept", () -> Cost.ofJavac(precept, sources, folder));
    Rounds.compare(builds, 3);
  }

  private static List<Path> write(int types, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    files.add(
        Files.writeString(
            folder.resolve("Sized.java"),
            "package shop; @dev.precept.Concept public interface Sized { int size(); }"));
    for (int type = 0; type < types; type++) {
      int group = type / GROUP.size();
      String header =
          "package shop.part" + group / GROUPS_PER_PACKAGE + "; import dev.precept.*;\n";
      String text = GROUP.get(type % GROUP.size()).replace("#", String.valueOf(group));
      String name = text.replaceFirst("(?s).*?(?:record|interface) (\\w+).*", "$1");
      files.add(Files.writeString(folder.resolve(name + ".java"), header + text));
    }
    return files;
  }
}
