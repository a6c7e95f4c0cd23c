package dev.precept.lsp.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses files to make their outlines. */
final class Outliner {
  private final Parser parser = new Parser();

  Outline outline(Path file, String text) {
    // One file that defeats the parser must not stop the checks of all the others.
    return parser
        .read(
            file,
            text,
            parsed ->
                new Outline(
                    file,
                    nameOf(parsed.unit().getPackageName()),
                    typesOf(parsed.unit()),
                    AnnotationNames.in(parsed.unit()),
                    Trimmer.trim(parsed)))
        .orElseGet(() -> new Outline(file, "", List.of(), Set.of(), ""));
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
