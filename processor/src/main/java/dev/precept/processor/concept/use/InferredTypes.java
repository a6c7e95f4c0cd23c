package dev.precept.processor.concept.use;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;

/**
 * Distinguishes a type that javac inferred, for {@code var} or a lambda's parameter, from one in
 * the source. JDK 17 gives it no position, and JDK 25 puts every part of it at the start of the
 * variable.
 */
final class InferredTypes {
  private InferredTypes() {}

  static boolean isInferred(Tree type, CompilationUnitTree unit, Trees trees) {
    SourcePositions positions = trees.getSourcePositions();
    long start = positions.getStartPosition(unit, type);
    if (start < 0) {
      return true;
    }
    if (type instanceof ParameterizedTypeTree applied) {
      return applied.getTypeArguments().stream()
          .anyMatch(argument -> positions.getStartPosition(unit, argument) == start);
    }
    Tree first = type;
    while (first instanceof MemberSelectTree qualified) {
      first = qualified.getExpression();
    }
    return first instanceof IdentifierTree name && !isWrittenAt((int) start, name, unit);
  }

  private static boolean isWrittenAt(int position, IdentifierTree name, CompilationUnitTree unit) {
    try {
      String source = unit.getSourceFile().getCharContent(true).toString();
      // javac qualifies a class of the unnamed package with an empty name.
      return !name.getName().isEmpty() && source.startsWith(name.getName().toString(), position);
    } catch (IOException unreadable) {
      // A repeated warning does less harm than a lost one.
      return true;
    }
  }
}
