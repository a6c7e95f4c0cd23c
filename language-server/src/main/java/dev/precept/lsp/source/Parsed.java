package dev.precept.lsp.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;

/** A file's text and its trees, which are not attributed. */
record Parsed(String text, CompilationUnitTree unit, SourcePositions positions) {
  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) Math.min(text.length(), positions.getEndPosition(unit, tree));
  }
}
