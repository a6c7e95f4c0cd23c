package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What a lambda, a local class or an expression takes from the code around it.
 *
 * @param variables the local variables, in the order of their first use
 * @param usesThis whether it needs the instance of a class around it
 */
record Captures(List<VariableElement> variables, boolean usesThis) {
  static final Captures NONE = new Captures(List.of(), false);

  static Captures of(SourceClasses classes, Tree code) {
    Set<VariableElement> variables = new LinkedHashSet<>();
    // To create a local class, the code must supply what that class captures.
    List<Tree> pending = new ArrayList<>(List.of(code));
    boolean usesThis = false;
    for (int next = 0; next < pending.size(); next++) {
      Finder finder = new Finder(classes.symbols, variables);
      finder.scan(pending.get(next), null);
      usesThis |= finder.usesThis;
      for (TypeElement created : finder.localClasses) {
        TreePath path = classes.find(classes.nameOf(created));
        if (path != null && !pending.contains(path.getLeaf())) {
          pending.add(path.getLeaf());
        }
      }
    }
    return new Captures(List.copyOf(variables), usesThis);
  }

  private static final class Finder extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final Symbols symbols;
    private final Set<VariableElement> variables;
    private final Set<Element> declared = new HashSet<>();
    private final Set<TypeElement> localClasses = new LinkedHashSet<>();
    private final Deque<TypeElement> entered = new ArrayDeque<>();
    // The bodies in "outer.new Inner() {}".
    private final Set<Tree> qualifiedBodies = new HashSet<>();
    private boolean usesThis;

    Finder(Symbols symbols, Set<VariableElement> variables) {
      this.symbols = symbols;
      this.variables = variables;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      if (symbols.elementOf(tree) instanceof TypeElement type) {
        declared.add(type);
        creates(Symbols.classOf(type.getSuperclass()), qualifiedBodies.contains(tree));
        entered.push(type);
        scan(tree.getMembers(), null);
        entered.pop();
      }
      return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      if (symbols.elementOf(tree) instanceof VariableElement variable) {
        declared.add(variable);
      }
      return scan(tree.getInitializer(), null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      Element element = symbols.elementOf(tree);
      if (Syntax.isThisOrSuper(tree)) {
        usesThis |= entered.isEmpty();
      } else if (element instanceof VariableElement variable && !variable.getKind().isField()) {
        if (!declared.contains(variable) && variable.getConstantValue() == null) {
          variables.add(variable);
        }
      } else if (element != null && isInstanceMember(element)) {
        boolean inside = false;
        for (TypeElement type : entered) {
          inside |= symbols.hasMember(type, element);
        }
        usesThis |= !inside;
      }
      return null;
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      if (Syntax.isThisOrSuper(tree)
          && symbols.elementOf(tree.getExpression()) instanceof TypeElement named) {
        boolean isOwnInterface =
            named.getKind().isInterface() && tree.getIdentifier().contentEquals("super");
        usesThis |= isOwnInterface ? entered.isEmpty() : !entered.contains(named);
      }
      return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
      boolean isQualified = tree.getEnclosingExpression() != null;
      if (tree.getClassBody() == null) {
        creates(Symbols.classOf(symbols.typeOf(tree)), isQualified);
      } else if (isQualified) {
        qualifiedBodies.add(tree.getClassBody());
      }
      return super.visitNewClass(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      if (tree.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
        creates(Symbols.classOf(symbols.typeOf(tree.getQualifierExpression())), false);
      }
      return super.visitMemberReference(tree, null);
    }

    private void creates(@Nullable TypeElement type, boolean isQualified) {
      if (type == null || declared.contains(type)) {
        return;
      }
      TypeElement outer = Symbols.outerOf(type);
      if (Symbols.isLocal(type)) {
        localClasses.add(type);
      } else if (outer != null && !isQualified) {
        boolean inside = false;
        for (TypeElement around : entered) {
          inside |= symbols.isSubclass(around, outer);
        }
        usesThis |= !inside;
      }
    }

    private static boolean isInstanceMember(Element element) {
      boolean isMember =
          element.getKind() == ElementKind.METHOD
              || (element instanceof VariableElement field && field.getConstantValue() == null);
      return isMember && !Symbols.isStatic(element);
    }
  }
}
