package dev.precept.processor.search.plugin;

import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.report.Handoff;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Reads class files through the processor's filer, which still works after processing has ended.
 */
final class ClassPathFinder implements ClassFiles.Finder {
  private final Optional<Filer> filer;

  ClassPathFinder(Handoff handoff) {
    this.filer = handoff.get(Handoff.FILER, Filer.class);
  }

  @Override
  public byte @Nullable [] find(String name) throws IOException {
    if (filer.isEmpty()) {
      return null;
    }
    int slash = name.lastIndexOf('/');
    String packageName = name.substring(0, Math.max(0, slash)).replace('/', '.');
    try (InputStream file =
        filer
            .get()
            .getResource(
                StandardLocation.CLASS_PATH, packageName, name.substring(slash + 1) + ".class")
            .openInputStream()) {
      return file.readAllBytes();
    } catch (FileNotFoundException | NoSuchFileException absent) {
      return null;
    }
  }
}
