package dev.precept.lsp.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Parses files to make their outlines. */
final class Outliner {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager files =
      new SealedFileManager(javac.getStandardFileManager(null, null, null));

  Outline outline(Path file, String text) {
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
      return new Outline(
          file,
          nameOf(unit.getPackageName()),
          typesOf(unit),
          Trimmer.trim(source.getCharContent(true), unit, positions));
    } catch (IOException | RuntimeException | StackOverflowError unparsable) {
      // One file that defeats the parser must not stop the checks of all the others.
      return new Outline(file, "", List.of(), "");
    }
  }

  private static List<String> typesOf(CompilationUnitTree unit) {
    List<String> names = new ArrayList<>();
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        names.add(type.getSimpleName().toString());
      }
    }
    return names;
  }

  private static String nameOf(@Nullable ExpressionTree name) {
    if (name instanceof MemberSelectTree qualified) {
      return nameOf(qualified.getExpression()) + "." + qualified.getIdentifier();
    }
    return name instanceof IdentifierTree simple ? simple.getName().toString() : "";
  }
}
