package dev.precept.processor.editor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Report;
import dev.precept.processor.diagnostic.Report.Change;
import dev.precept.processor.diagnostic.Report.Span;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.diagnostic.Word;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where in the file the {@link Word} of a finding is written.
 *
 * @param span the word within its literal, or else the whole expression that gives the string
 */
record WordLocation(Word word, Span span, boolean inLiteral) {
  static Optional<WordLocation> of(Word word, TreePath site, SourceText text, Trees trees) {
    return values(site)
        .filter(value -> Paths.constant(value, trees).filter(word.value()::equals).isPresent())
        .flatMap(value -> text.spanOf(value.getLeaf()).stream())
        .findFirst()
        .map(
            expression ->
                new StringLiterals(expression, text)
                    .find(word)
                    .map(span -> new WordLocation(word, span, true))
                    .orElse(new WordLocation(word, expression, false)));
  }

  /** A part of a string that is put together elsewhere cannot be corrected here. */
  List<Report.Fix> fixes() {
    return inLiteral || word.text().equals(word.value())
        ? word.corrections().stream().map(this::fix).toList()
        : List.of();
  }

  private Report.Fix fix(String correction) {
    String literal = Text.literal(correction);
    String written = inLiteral ? literal.substring(1, literal.length() - 1) : literal;
    return new Report.Fix(
        "Change to " + Text.quote(correction), List.of(new Change(span, written)));
  }

  private static Stream<TreePath> values(TreePath path) {
    Tree tree = path.getLeaf();
    List<? extends Tree> parts;
    if (tree instanceof AnnotationTree annotation) {
      parts = annotation.getArguments();
    } else if (tree instanceof MethodInvocationTree call) {
      parts = call.getArguments();
    } else if (tree instanceof AssignmentTree member) {
      parts = List.of(member.getExpression());
    } else if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
      parts = array.getInitializers();
    } else if (tree instanceof VariableTree constant && constant.getInitializer() != null) {
      parts = List.of(constant.getInitializer());
    } else {
      return Stream.of(path);
    }
    return parts.stream().flatMap(part -> values(new TreePath(path, part)));
  }
}
