package dev.precept.lsp.source;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts out of a file's text what no other file can depend on. */
final class Trimmer extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final Pattern COMMENT = Pattern.compile("//[^\r\n]*+|/\\*.*?\\*/", Pattern.DOTALL);

  private record Cut(int start, int end, String replacement) {}

  private final Parsed file;
  private final String text;
  private final CompilationUnitTree unit;
  private final List<Cut> cuts = new ArrayList<>();
  private final List<Tree> bodies = new ArrayList<>();
  private final Set<String> usedNames = new HashSet<>();

  private Trimmer(Parsed file) {
    this.file = file;
    this.text = file.text();
    this.unit = file.unit();
  }

  static String trim(Parsed file) {
    Trimmer trimmer = new Trimmer(file);
    trimmer.scan(file.unit().getPackageAnnotations(), null);
    trimmer.scan(file.unit().getTypeDecls(), null);
    trimmer.cutUnusedImports();
    trimmer.cutTopLevelComments();
    return trimmer.remainder();
  }

  /** The blocks and initializers that an outline lacks, in source order. */
  static List<Tree> bodiesOf(Parsed file) {
    Trimmer trimmer = new Trimmer(file);
    trimmer.scan(file.unit().getTypeDecls(), null);
    return trimmer.bodies;
  }

  @Override
  public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
    cutCommentsBetween(type.getMembers());
    return super.visitClass(type, null);
  }

  @Override
  public @Nullable Void visitBlock(BlockTree body, @Nullable Void unused) {
    bodies.add(body);
    cut(body, body.isStatic() ? "static {}" : "{throw null;}");
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    ExpressionTree value = variable.getInitializer();
    if (value == null || mayBeConstant(value) || isEnumConstant(variable)) {
      return super.visitVariable(variable, null);
    }
    // Type errors in an outline are never shown, so one value serves for every type.
    bodies.add(value);
    cut(value, "null");
    scan(variable.getModifiers(), null);
    return scan(variable.getType(), null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
    usedNames.add(name.getName().toString());
    return null;
  }

  private static boolean mayBeConstant(ExpressionTree value) {
    return switch (value.getKind()) {
      case METHOD_INVOCATION,
          NEW_CLASS,
          NEW_ARRAY,
          LAMBDA_EXPRESSION,
          MEMBER_REFERENCE,
          SWITCH_EXPRESSION ->
          false;
      default -> true;
    };
  }

  /** The parser gives an enum constant a type, and a {@code new}, that are not in the text. */
  private boolean isEnumConstant(VariableTree variable) {
    return variable.getType() == null
        || file.end(variable.getType()) <= file.start(variable.getType());
  }

  private void cutUnusedImports() {
    for (ImportTree line : unit.getImports()) {
      if (line.getQualifiedIdentifier() instanceof MemberSelectTree name
          && !name.getIdentifier().contentEquals("*")
          && !importsModule(line)
          && !usedNames.contains(name.getIdentifier().toString())) {
        cut(line, "");
      }
    }
  }

  /** ImportTree.isModule is newer than Java 17. */
  private static boolean importsModule(ImportTree line) {
    return line.toString().startsWith("import module ");
  }

  private void cutTopLevelComments() {
    List<Tree> parts = new ArrayList<>();
    if (unit.getPackage() != null) {
      parts.add(unit.getPackage());
      cutComments(0, file.start(unit.getPackage()));
    }
    parts.addAll(unit.getImports());
    parts.addAll(unit.getTypeDecls());
    cutCommentsBetween(parts);
  }

  private void cutCommentsBetween(List<? extends Tree> siblings) {
    for (int i = 1; i < siblings.size(); i++) {
      cutComments(file.end(siblings.get(i - 1)), file.start(siblings.get(i)));
    }
  }

  private void cutComments(int from, int to) {
    if (from >= 0 && from < to) {
      String rest = COMMENT.matcher(text.substring(from, to)).replaceAll(" ");
      // After a record's components comes the rest of its header, where "//" may be in a string.
      if (rest.indexOf('"') < 0) {
        cuts.add(new Cut(from, to, rest));
      }
    }
  }

  private void cut(Tree tree, String replacement) {
    if (file.start(tree) >= 0 && file.start(tree) < file.end(tree)) {
      cuts.add(new Cut(file.start(tree), file.end(tree), replacement));
    }
  }

  private String remainder() {
    cuts.sort(Comparator.comparingInt(Cut::start));
    StringBuilder kept = new StringBuilder();
    int next = 0;
    for (Cut cut : cuts) {
      // The parser's recovery from an error can make trees overlap.
      if (cut.start() >= next) {
        kept.append(text, next, cut.start()).append(cut.replacement());
        next = cut.end();
      }
    }
    return kept.append(text, next, text.length()).toString();
  }
}
