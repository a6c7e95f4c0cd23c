package dev.precept.processor.editor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Edit;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Report;
import dev.precept.processor.diagnostic.Report.Change;
import dev.precept.processor.diagnostic.Report.Span;
import dev.precept.processor.diagnostic.Snippet;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.Locations;
import dev.precept.processor.scan.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Turns the edits of one quick fix into changes to the text, in the file's own layout. */
final class FixRewriter {
  /**
   * Part of the quick fix lies in another file, in code that nobody wrote, or off the class path.
   */
  private static final class NotApplicableException extends Exception {
    private static final long serialVersionUID = 1L;

    NotApplicableException() {
      super(null, null, false, false);
    }
  }

  private final SourceText text;
  private final Trees trees;
  private final Imports imports;
  private final List<Change> changes = new ArrayList<>();

  private FixRewriter(SourceText text, CheckContext javac, Element from) {
    this.text = text;
    this.trees = javac.trees();
    this.imports = new Imports(text, javac, from);
  }

  static Optional<Report.Fix> of(
      SuggestedFix suggested, TreePath site, SourceText text, CheckContext javac) {
    FixRewriter rewrite =
        new FixRewriter(text, javac, javac.trees().getElement(Paths.enclosingClass(site)));
    try {
      for (Edit edit : suggested.edits()) {
        rewrite.apply(edit);
      }
      return Optional.of(new Report.Fix(suggested.title(), rewrite.finish()));
    } catch (NotApplicableException e) {
      return Optional.empty();
    }
  }

  private void apply(Edit edit) throws NotApplicableException {
    TreePath path = pathOf(edit.site());
    Span span = spanOf(path.getLeaf());
    if (edit instanceof Edit.Replace replace) {
      changes.add(new Change(span, write(replace.code(), path)));
    } else if (edit instanceof Edit.Annotate annotate) {
      String gap = path.getLeaf() instanceof MethodTree ? text.gapBefore(span.start()) : " ";
      insert(span.start(), write(annotate.annotation(), path) + gap);
    } else if (edit instanceof Edit.Extend extend) {
      extend(path, extend);
    } else if (edit instanceof Edit.Precede precede) {
      precede(path, span, precede);
    }
  }

  private void extend(TreePath annotation, Edit.Extend edit) throws NotApplicableException {
    AssignmentTree last = null;
    for (Tree argument : ((AnnotationTree) annotation.getLeaf()).getArguments()) {
      // By now javac has rewritten @A(x) as @A(value = x).
      if (argument instanceof AssignmentTree member) {
        if (member.getVariable() instanceof IdentifierTree name
            && name.getName().contentEquals(edit.member())) {
          append(member.getExpression(), write(Snippet.join(", ", edit.values()), annotation));
          return;
        }
        last = member;
      }
    }
    if (last == null) {
      throw new NotApplicableException();
    }
    Span value = spanOf(last.getExpression());
    if (text.spanOf(last.getVariable()).isEmpty()) {
      insert(value.start(), "value = ");
    }
    insert(
        value.end(),
        ", " + edit.member() + " = " + write(Snippet.array(edit.values()), annotation));
  }

  private void append(Tree value, String more) throws NotApplicableException {
    Span span = spanOf(value);
    if (!(value instanceof NewArrayTree array)) {
      insert(span.start(), "{");
      insert(span.end(), ", " + more + "}");
    } else if (array.getInitializers().isEmpty()) {
      insert(span.start() + 1, more);
    } else {
      Span last = spanOf(array.getInitializers().get(array.getInitializers().size() - 1));
      insert(last.end(), "," + text.gapBefore(last.start()) + more);
    }
  }

  private void precede(TreePath path, Span span, Edit.Precede edit) throws NotApplicableException {
    String gap = text.gapBefore(span.start());
    String first = write(Snippet.join(";" + gap, edit.statements()), path) + ";" + gap;
    Tree parent = path.getParentPath().getLeaf();
    if (parent instanceof BlockTree
        || (parent instanceof CaseTree group && group.getBody() == null)) {
      insert(span.start(), first);
      return;
    }
    Span head =
        text.lastToken(new Span(spanOf(parent).start(), span.start()))
            .orElseThrow(NotApplicableException::new);
    insert(head.end(), " {");
    insert(span.start(), (head.end() == span.start() ? " " : "") + first + edit.keyword());
    int end = span.end();
    if (parent instanceof LambdaExpressionTree) {
      insert(end, ";");
    } else if (path.getLeaf() instanceof ExpressionTree) {
      // The semicolon of a switch rule moves inside the braces.
      end = text.tokenFrom(end).end();
    }
    if (text.startsLine(span.start())) {
      String indent = text.indentAt(spanOf(parent).start());
      insert(text.pastTrailingComment(end), text.newline() + indent + "}");
    } else {
      insert(end, " }");
    }
  }

  private String write(Snippet snippet, TreePath place) throws NotApplicableException {
    StringBuilder code = new StringBuilder();
    for (Snippet.Part part : snippet.parts()) {
      if (part instanceof Snippet.TypeName type) {
        code.append(
            imports
                .nameOf(type.canonicalName(), scopeOf(place))
                .orElseThrow(NotApplicableException::new));
      } else if (part instanceof Snippet.Copy copy) {
        code.append(text.of(spanOf(pathOf(copy.site()).getLeaf())));
      } else {
        code.append(part.shown());
      }
    }
    return code.toString();
  }

  /** The members of a class are not in scope among its type parameters. */
  private static TreePath scopeOf(TreePath place) {
    return place.getLeaf() instanceof TypeParameterTree
            && place.getParentPath().getLeaf() instanceof ClassTree
        ? place.getParentPath().getParentPath()
        : place;
  }

  /** Changes that touch become one, so that no editor has to decide their order. */
  private List<Change> finish() {
    changes.addAll(imports.changes());
    changes.sort(Comparator.comparingInt(change -> change.span().start()));
    List<Change> merged = new ArrayList<>();
    for (Change change : changes) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).span().end() == change.span().start()) {
        Change earlier = merged.get(last);
        Span both = new Span(earlier.span().start(), change.span().end());
        merged.set(last, new Change(both, earlier.text() + change.text()));
      } else {
        merged.add(change);
      }
    }
    return merged;
  }

  private void insert(int offset, String code) {
    changes.add(Change.insert(offset, code));
  }

  private TreePath pathOf(Location site) throws NotApplicableException {
    TreePath path = Locations.pathOf(site, trees);
    if (path == null
        || !path.getCompilationUnit().equals(text.unit())
        || !new Underlines(text).isWritten(path)) {
      throw new NotApplicableException();
    }
    return path;
  }

  private Span spanOf(Tree tree) throws NotApplicableException {
    return text.spanOf(tree).orElseThrow(NotApplicableException::new);
  }
}
