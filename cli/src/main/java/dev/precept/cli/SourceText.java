package dev.precept.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.precept.cli.input.BadInputException;
import dev.precept.processor.classfile.SourcePlace;
import dev.precept.processor.report.Suppression;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** One source file. If it is Java, its syntax gives the line of a declaration, and suppressions. */
final class SourceText {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([^\\s;]+)");

  private final Path file;
  private final String text;

  private SourceText(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** A byte that is not UTF-8 spoils only its own character. */
  static SourceText read(Path file) {
    try {
      return new SourceText(
          file, new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\uFEFF", ""));
    } catch (IOException unreadable) {
      throw new BadInputException(file + " cannot be read: " + unreadable.getMessage(), unreadable);
    }
  }

  boolean isInPackage(String name) {
    return PACKAGE
            .matcher(text)
            .results()
            .anyMatch(found -> found.group(1).replace("`", "").equals(name))
        || file.toString()
            .replace(File.separatorChar, '.')
            .contains("." + name + "." + file.getFileName())
        || (name.isEmpty() && !PACKAGE.matcher(text).find());
  }

  Site siteOf(SourcePlace place, String path) {
    int line = place.line();
    List<String> suppressed = new ArrayList<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac != null && file.toString().endsWith(".java")) {
      Finder finder = new Finder(place, javac);
      line = finder.line;
      finder.found.forEach(around -> suppressed.addAll(selectorsOn(around)));
    }
    return new Site(
        path,
        line,
        text.lines().skip(Math.max(0, line - 1)).limit(line == 0 ? 0 : 1).collect(joining()),
        suppressed);
  }

  private static List<String> selectorsOn(Tree tree) {
    ModifiersTree modifiers =
        tree instanceof ClassTree type
            ? type.getModifiers()
            : tree instanceof MethodTree method
                ? method.getModifiers()
                : tree instanceof VariableTree variable ? variable.getModifiers() : null;
    List<String> names = new ArrayList<>();
    for (AnnotationTree annotation :
        modifiers == null ? List.<AnnotationTree>of() : modifiers.getAnnotations()) {
      if (annotation.getAnnotationType().toString().matches("(java\\.lang\\.)?SuppressWarnings")) {
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void visitLiteral(LiteralTree literal, @Nullable Void unused) {
            names.add(String.valueOf(literal.getValue()));
            return null;
          }
        }.scan(annotation, null);
      }
    }
    return Suppression.selectorsAmong(names);
  }

  /** Finds the innermost class, method or lambda that fits the place. */
  private final class Finder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final SourcePlace place;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private boolean isExact;
    Iterable<Tree> found = List.of();
    int line;

    Finder(SourcePlace place, JavaCompiler javac) {
      JavaFileObject source =
          new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean lenient) {
              return text;
            }
          };
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  Writer.nullWriter(),
                  null,
                  unused -> {},
                  List.of("-proc:none"),
                  null,
                  List.of(source));
      try {
        this.unit = task.parse().iterator().next();
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
      this.positions = Trees.instance(task).getSourcePositions();
      this.place = place;
      this.line = place.line();
      scan(new TreePath(unit), null);
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree != null && isAround(tree)) {
        TreePath path = new TreePath(getCurrentPath(), tree);
        if (fits(tree, getCurrentPath().getLeaf())) {
          isExact = true;
          found = path;
          line = lineOfName(tree);
        } else if (!isExact && place.line() > 0 && tree instanceof ClassTree) {
          // Lombok's methods have no source, but their class has.
          found = path;
        }
      }
      return super.scan(tree, null);
    }

    private boolean isAround(Tree tree) {
      return place.line() == 0
          || (lineAt(positions.getStartPosition(unit, tree)) <= place.line()
              && place.line() <= lineAt(positions.getEndPosition(unit, tree)));
    }

    private boolean fits(Tree tree, Tree parent) {
      if (place.isLambda()) {
        return place.line() > 0
            && (tree instanceof LambdaExpressionTree lambda
                ? lambda.getParameters().size() == 2
                : tree instanceof MemberReferenceTree && !isExact);
      } else if (place.method().isEmpty()) {
        return isItsClass(tree);
      }
      return tree instanceof MethodTree method
          && method.getName().contentEquals(place.method())
          && (place.line() > 0 || isItsClass(parent));
    }

    private boolean isItsClass(Tree tree) {
      return tree instanceof ClassTree type
          && !type.getSimpleName().isEmpty()
          && ("." + place.className())
              .matches(".*[.$]\\d*" + Pattern.quote(type.getSimpleName().toString()));
    }

    /** The compiler points past the annotations. */
    private int lineOfName(Tree tree) {
      long start = positions.getStartPosition(unit, tree);
      if (tree instanceof MethodTree method && method.getReturnType() != null) {
        start = positions.getEndPosition(unit, method.getReturnType());
      } else if (tree instanceof ClassTree type) {
        start =
            text.indexOf(
                type.getSimpleName().toString(),
                (int) Math.max(start, positions.getEndPosition(unit, type.getModifiers())));
      }
      return lineAt(start);
    }

    private int lineAt(long position) {
      return position < 0 ? 0 : (int) unit.getLineMap().getLineNumber(position);
    }
  }
}
