package dev.precept.processor.editor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Report.Span;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Name;

/** Chooses the few characters of a tree that an editor underlines. */
record Underlines(SourceText text) {
  private static final Set<String> AFTER_METHOD_NAME = Set.of("(", "{");
  private static final Set<String> AFTER_VARIABLE_NAME =
      Set.of("=", ",", ";", ":", ")", "[", "-", "(", "{", "}");

  /** Implicit code has no text, so the nearest declaration that has some is underlined. */
  Span of(TreePath site) {
    return own(site)
        .or(
            () ->
                Stream.iterate(site.getParentPath(), Objects::nonNull, TreePath::getParentPath)
                    .filter(Underlines::isDeclaration)
                    .flatMap(path -> own(path).stream())
                    .findFirst())
        .orElseGet(() -> text.tokenFrom(0));
  }

  /** Lombok gives its trees the place of its annotation, where their names are not to be found. */
  boolean isWritten(TreePath code) {
    TreePath path = code;
    while (path != null
        && !(path.getLeaf() instanceof MethodTree || path.getLeaf() instanceof ClassTree)) {
      path = path.getParentPath();
    }
    return text.spanOf(code.getLeaf()).isPresent() && path != null && own(path).isPresent();
  }

  private Optional<Span> own(TreePath path) {
    return text.spanOf(path.getLeaf()).flatMap(whole -> within(whole, path));
  }

  private Optional<Span> within(Span whole, TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ClassTree type) {
      return type.getSimpleName().isEmpty()
          ? own(path.getParentPath())
          : name(whole, type.getModifiers(), type.getSimpleName(), next -> true);
    } else if (tree instanceof MethodTree method) {
      Name name =
          method.getName().contentEquals("<init>")
              ? ((ClassTree) Paths.enclosingClass(path).getLeaf()).getSimpleName()
              : method.getName();
      return name(whole, method.getModifiers(), name, AFTER_METHOD_NAME::contains);
    } else if (tree instanceof VariableTree variable) {
      return name(whole, variable.getModifiers(), variable.getName(), AFTER_VARIABLE_NAME::contains)
          .or(() -> name(whole, variable.getModifiers(), variable.getName(), next -> true));
    } else if (tree instanceof TypeParameterTree parameter) {
      List<? extends AnnotationTree> marks = parameter.getAnnotations();
      return Optional.of(
          text.tokenFrom(
              marks.isEmpty() ? whole.start() : after(marks.get(marks.size() - 1), whole)));
    } else if (tree instanceof MethodInvocationTree call) {
      return text.spanOf(call.getMethodSelect()).flatMap(text::lastToken);
    } else if (tree instanceof MemberReferenceTree) {
      return text.lastToken(whole);
    } else if (tree instanceof NewClassTree creation) {
      // An enum's constant makes an object without naming its class.
      return path.getParentPath().getLeaf() instanceof VariableTree constant
              && text.spanOf(constant.getType()).isEmpty()
              && !text.of(text.tokenFrom(whole.start())).equals("new")
          ? own(path.getParentPath())
          : text.spanOf(creation.getIdentifier());
    } else if (tree instanceof LambdaExpressionTree lambda) {
      return text.spanOf(lambda.getBody())
          .flatMap(body -> text.lastToken(new Span(whole.start(), body.start())))
          .map(arrow -> new Span(whole.start(), arrow.end()));
    } else if (tree instanceof PackageTree declaration) {
      return text.spanOf(declaration.getPackageName());
    }
    boolean isLong = tree instanceof StatementTree || tree instanceof CompilationUnitTree;
    return Optional.of(isLong ? text.tokenFrom(whole.start()) : whole);
  }

  private Optional<Span> name(
      Span whole, ModifiersTree modifiers, Name name, Predicate<String> mayFollow) {
    return text.tokens(new Span(after(modifiers, whole), whole.end()))
        .filter(token -> name.contentEquals(text.of(token)))
        .filter(token -> mayFollow.test(text.of(text.tokenFrom(token.end()))))
        .findFirst();
  }

  private int after(Tree prefix, Span whole) {
    return text.spanOf(prefix)
        .map(Span::end)
        .filter(end -> end < whole.end())
        .orElse(whole.start());
  }

  private static boolean isDeclaration(TreePath path) {
    Tree tree = path.getLeaf();
    return tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
  }
}
