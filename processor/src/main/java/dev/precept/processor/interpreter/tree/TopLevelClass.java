package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** A top-level class, and an index of its bodies that is made when one is first needed. */
final class TopLevelClass {
  private final Symbols symbols;
  private final TreePath path;
  private final String name;
  private final Map<String, TreePath> classes = new HashMap<>();
  private final IdentityHashMap<Tree, TreePath> functions = new IdentityHashMap<>();
  private final Map<Element, TreePath> initializers = new HashMap<>();
  private boolean isIndexed;

  TopLevelClass(Symbols symbols, TreePath path) {
    this.symbols = symbols;
    this.path = path;
    this.name = prefix(path.getCompilationUnit().getPackageName()) + tree().getSimpleName();
  }

  String name() {
    return name;
  }

  ClassTree tree() {
    return (ClassTree) path.getLeaf();
  }

  /** This class or one within it. Only a local or anonymous one needs attribution. */
  @Nullable TreePath find(String wanted) {
    TreePath member = findMember(path, name, wanted);
    if (member != null || !hasLocalPart(wanted) || tree().getMembers() == null) {
      return member;
    }
    attribute();
    return classes.get(wanted);
  }

  /** The path of a lambda or method reference. */
  @Nullable TreePath pathOf(Tree function) {
    return functions.get(function);
  }

  @Nullable TreePath initializerOf(Element variable) {
    return initializers.get(variable);
  }

  void attribute() {
    if (!isIndexed) {
      isIndexed = true;
      symbols.attribute(path);
      new Indexer().scan(path, null);
    }
  }

  private static @Nullable TreePath findMember(TreePath type, String name, String wanted) {
    List<? extends Tree> members = ((ClassTree) type.getLeaf()).getMembers();
    // javac drops the members once it has written the class file.
    if (members == null || !wanted.startsWith(name)) {
      return null;
    } else if (wanted.length() == name.length()) {
      return type;
    }
    for (Tree member : members) {
      TreePath found =
          member instanceof ClassTree nested
              ? findMember(new TreePath(type, member), name + "$" + nested.getSimpleName(), wanted)
              : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private boolean hasLocalPart(String wanted) {
    for (int at = name.length(); at + 1 < wanted.length(); at++) {
      if (wanted.charAt(at) == '$' && Character.isDigit(wanted.charAt(at + 1))) {
        return true;
      }
    }
    return false;
  }

  private static String prefix(@Nullable Tree packageName) {
    if (packageName instanceof MemberSelectTree select) {
      return prefix(select.getExpression()) + select.getIdentifier() + "/";
    }
    return packageName instanceof IdentifierTree identifier ? identifier.getName() + "/" : "";
  }

  private final class Indexer extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      if (symbols.elementOf(tree) instanceof TypeElement type) {
        classes.putIfAbsent(symbols.nameOf(type), getCurrentPath());
      }
      return super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
      functions.put(tree, getCurrentPath());
      return super.visitLambdaExpression(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      functions.put(tree, getCurrentPath());
      return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      if (tree.getInitializer() != null
          && symbols.elementOf(tree) instanceof VariableElement variable) {
        initializers.put(variable, new TreePath(getCurrentPath(), tree.getInitializer()));
      }
      return super.visitVariable(tree, null);
    }
  }
}
