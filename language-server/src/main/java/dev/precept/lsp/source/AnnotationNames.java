package dev.precept.lsp.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the names in the annotations on a file's types, and in its static imports. */
final class AnnotationNames extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Set<String> names = new HashSet<>();

  private AnnotationNames() {}

  static Set<String> in(CompilationUnitTree unit) {
    AnnotationNames found = new AnnotationNames();
    // An annotation may name a constant without its class.
    found.scan(unit.getImports().stream().filter(ImportTree::isStatic).toList(), null);
    found.scanTypes(unit.getTypeDecls());
    return found.names;
  }

  private void scanTypes(List<? extends Tree> declarations) {
    for (Tree declaration : declarations) {
      if (declaration instanceof ClassTree type) {
        scan(type.getModifiers(), null);
        scanTypes(type.getMembers());
      }
    }
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
    names.add(name.getName().toString());
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree name, @Nullable Void unused) {
    names.add(name.getIdentifier().toString());
    return super.visitMemberSelect(name, null);
  }
}
