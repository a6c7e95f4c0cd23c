package dev.precept.cli;

import dev.precept.cli.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes one program for each finding. */
final class Reproducers {
  private Reproducers() {}

  static void write(List<Report.Item> findings, Path folder) {
    // Some file systems ignore case.
    Map<String, Integer> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    try {
      Files.createDirectories(folder);
      for (Report.Item item : findings) {
        String className = item.outcome().place().className();
        String stem =
            "Reproduce"
                + className
                    .substring(className.lastIndexOf('.') + 1)
                    .replaceAll("[^A-Za-z0-9]", "");
        stem = stem.substring(0, Math.min(100, stem.length()));
        int use = uses.merge(stem, 1, Integer::sum);
        String name = use == 1 ? stem : stem + "_" + use;
        Files.writeString(
            folder.resolve(name + ".java"),
            item.outcome()
                .reproducer()
                .orElseThrow()
                .text(name, item.site() + ": " + item.finding().message()));
      }
    } catch (IOException failure) {
      throw new BadInputException(
          "--reproducers " + folder + " cannot be written; name a folder that you may write to",
          failure);
    }
  }
}
