package dev.precept.lsp.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac's parser on text that may be half typed. */
final class Parser {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager files =
      new SealedFileManager(javac.getStandardFileManager(null, null, null));

  /** Empty if the file defeats the parser or the reader, as by nesting too deeply. */
  <T> Optional<T> read(Path file, String text, Function<Parsed, T> reader) {
    MemorySource source = new MemorySource(file, text);
    JavacTask task =
        (JavacTask)
            javac.getTask(
                Writer.nullWriter(),
                files,
                ignored -> {},
                List.of("-proc:none"),
                null,
                List.of(source));
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      return Optional.of(reader.apply(new Parsed(source.getCharContent(true), unit, positions)));
    } catch (IOException | RuntimeException | StackOverflowError unparsable) {
      return Optional.empty();
    }
  }
}
