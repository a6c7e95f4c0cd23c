package dev.precept.processor.editor;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Report.Change;
import dev.precept.processor.diagnostic.Report.Span;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.Paths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Names types for one fix, and adds the imports that those names need. */
final class Imports {
  private final SourceText text;
  private final CheckContext javac;
  private final Element from;
  private final Map<String, String> addedBySimpleName = new HashMap<>();

  /**
   * @param from any declaration in the file
   */
  Imports(SourceText text, CheckContext javac, Element from) {
    this.text = text;
    this.javac = javac;
    this.from = from;
  }

  /** Empty if the type is not on the class path. */
  Optional<String> nameOf(String canonicalName, TreePath place) {
    return javac.model().typeNamed(canonicalName, from).map(type -> nameOf(type, place));
  }

  private String nameOf(TypeElement type, TreePath place) {
    String simple = type.getSimpleName().toString();
    String qualified = type.getQualifiedName().toString();
    Set<String> meanings = meanings(simple, place);
    if (meanings.equals(Set.of(qualified))) {
      return simple;
    } else if (type.getEnclosingElement() instanceof TypeElement outer) {
      return nameOf(outer, place) + "." + simple;
    } else if (meanings.isEmpty()) {
      addedBySimpleName.put(simple, qualified);
      return simple;
    }
    return qualified;
  }

  /** What the name means at the place, by Java's rules of shadowing. Several are ambiguous. */
  private Set<String> meanings(String simple, TreePath place) {
    for (TreePath scope = place; scope != null; scope = scope.getParentPath()) {
      Optional<? extends Element> declared =
          declaredIn(scope).filter(each -> each.getSimpleName().contentEquals(simple)).findFirst();
      if (declared.isPresent()) {
        return Set.of(
            declared.get() instanceof TypeElement type ? type.getQualifiedName().toString() : "");
      }
    }
    List<String> imported =
        Stream.concat(
                text.unit().getImports().stream().map(Imports::nameIn),
                addedBySimpleName.values().stream())
            .toList();
    String ownPackage = javac.model().packageName(from);
    Stream<String> onDemand =
        Stream.concat(imported.stream(), Stream.of("java.lang.*"))
            .filter(name -> name.endsWith(".*"))
            .map(name -> name.replace("*", simple));
    return Stream.of(
            imported.stream().filter(name -> name.endsWith("." + simple)),
            Stream.of(ownPackage.isEmpty() ? simple : ownPackage + "." + simple)
                .filter(this::exists),
            onDemand.filter(this::exists))
        .map(names -> names.collect(Collectors.toSet()))
        .filter(names -> !names.isEmpty())
        .findFirst()
        .orElse(Set.of());
  }

  private boolean exists(String canonicalName) {
    Model model = javac.model();
    return model
        .typeNamed(canonicalName, from)
        .filter(type -> Visibility.isReachable(type, model.packageName(from), model))
        .isPresent();
  }

  private Stream<? extends Element> declaredIn(TreePath scope) {
    Tree tree = scope.getLeaf();
    if (tree instanceof ClassTree && javac.trees().getElement(scope) instanceof TypeElement type) {
      return Stream.<Element>concat(
          type.getTypeParameters().stream(),
          javac.model().elements().getAllMembers(type).stream()
              .filter(member -> !(member instanceof ExecutableElement)));
    }
    if (tree instanceof MethodTree
        && javac.trees().getElement(scope) instanceof ExecutableElement method) {
      return Stream.<Element>concat(
          method.getTypeParameters().stream(), method.getParameters().stream());
    }
    return tree instanceof BlockTree
        ? Paths.children(scope).stream()
            .filter(
                each ->
                    each.getLeaf() instanceof ClassTree || each.getLeaf() instanceof VariableTree)
            .map(javac.trees()::getElement)
            .filter(Objects::nonNull)
        : Stream.empty();
  }

  /** The new imports, each in its place by the alphabet. */
  List<Change> changes() {
    List<String> added = addedBySimpleName.values().stream().sorted().toList();
    List<? extends ImportTree> written =
        text.unit().getImports().stream().filter(each -> text.spanOf(each).isPresent()).toList();
    if (added.isEmpty() || !written.isEmpty()) {
      return added.stream().map(name -> among(written, name)).toList();
    }
    String newline = text.newline();
    String block = added.stream().map(Imports::line).collect(Collectors.joining(newline));
    return List.of(
        Optional.ofNullable(text.unit().getPackage())
            .flatMap(text::spanOf)
            .map(
                line ->
                    Change.insert(text.pastTrailingComment(line.end()), newline + newline + block))
            .orElseGet(() -> Change.insert(afterHeader(), block + newline + newline)));
  }

  private Change among(List<? extends ImportTree> written, String name) {
    List<? extends ImportTree> plain = written.stream().filter(each -> !each.isStatic()).toList();
    for (ImportTree each : plain) {
      if (nameIn(each).compareTo(name) > 0) {
        int start = text.spanOf(each).orElseThrow().start();
        return Change.insert(start, line(name) + text.gapBefore(start));
      }
    }
    List<? extends ImportTree> group = plain.isEmpty() ? written : plain;
    int end = text.spanOf(group.get(group.size() - 1)).orElseThrow().end();
    return Change.insert(text.pastTrailingComment(end), text.newline() + line(name));
  }

  /** A comment that a blank line follows heads the file. Any other belongs to the first class. */
  private int afterHeader() {
    int header = 0;
    int at = text.skipSpace(0);
    while (text.commentEnd(at) > at && !text.has("/**", at)) {
      int end = text.commentEnd(at);
      at = text.skipSpace(end);
      if (text.of(new Span(end, at)).lines().count() > 1) {
        header = at;
      }
    }
    return header;
  }

  private static String line(String name) {
    return "import " + name + ";";
  }

  private static String nameIn(ImportTree declaration) {
    return dotted(declaration.getQualifiedIdentifier());
  }

  private static String dotted(Tree name) {
    if (name instanceof MemberSelectTree select) {
      return dotted(select.getExpression()) + "." + select.getIdentifier();
    }
    return name instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }
}
