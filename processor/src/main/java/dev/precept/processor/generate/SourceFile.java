package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.generate.QualifiedText.Reference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;

/**
 * The text of one generated class, in which each class is named so that nothing hides it.
 *
 * <p>JavaPoet chooses imports without regard to inherited members, variables or the package's other
 * classes. Where one of those is in the way, the choice between a simple and a qualified name is
 * made here, for each mention.
 */
final class SourceFile {
  private static final ClassName GENERATED = ClassName.get("dev.precept", "Generated");
  private static final Pattern JAVA_LANG_IMPORT =
      Pattern.compile("^import java\\.lang\\.(\\w+);\n", Pattern.MULTILINE);

  private final ClassName name;
  private final TypeSpec spec;
  private final Predicate<ClassName> exists;
  private final QualifiedText qualified;
  private final List<Reference> references;
  private final Scopes scopes;
  private final Set<String> roots;
  private final Map<String, ClassName> bySimpleName = new HashMap<>();

  SourceFile(TypeSpec bare, TypeElement source, Round round) {
    TypeSpec.Builder marked = bare.toBuilder().addAnnotation(GENERATED);
    NullMarking.ofClass(source, round.model()).ifPresent(marked::addAnnotation);
    this.spec = marked.build();
    this.name = ClassName.get(round.model().packageName(source), spec.name());
    this.exists = type -> type.equals(name) || round.exists(type, source);
    this.qualified = new QualifiedText(spec, name.packageName(), exists);
    this.references = qualified.references();
    this.scopes = new Scopes(spec, qualified, source, round.model());
    this.roots = references.stream().map(Reference::root).collect(Collectors.toSet());
    // Classes that cannot be qualified have first choice of the simple names.
    bySimpleName.put(name.simpleName(), name);
    references.stream().filter(each -> each.root().isEmpty()).forEach(this::giveSimpleName);
    references.stream().filter(each -> !canQualify(each)).forEach(this::giveSimpleName);
    references.stream()
        .filter(each -> !roots.contains(each.type().simpleName()))
        .forEach(this::giveSimpleName);
  }

  /** The names that the generated code must not declare, if it is to name all its classes. */
  Set<String> obstacles() {
    Set<String> names = new HashSet<>(scopes.ambiguousVariables());
    for (Reference reference : references) {
      if (!canShorten(reference) && !canQualify(reference)) {
        names.add(reference.type().simpleName());
        names.add(reference.root());
      }
    }
    return names;
  }

  /**
   * Why one of the classes can be referred to by neither its simple nor its qualified name, if that
   * is certain.
   */
  Optional<String> unnameable() {
    for (Reference reference : references) {
      ClassName type = reference.type();
      Optional<String> simple =
          ownsSimpleName(reference) || canQualify(reference)
              ? scopes.memberHiding(type.simpleName(), reference)
              : Optional.of("another class of that name");
      Optional<String> root =
          reference.root().isEmpty()
              ? Optional.of("it has no package to qualify it")
              : scopes
                  .memberHiding(reference.root(), reference)
                  .or(() -> classHiding(reference.root()))
                  .map(hider -> hider + " hides its package");
      if (simple.isPresent() && root.isPresent()) {
        return Optional.of(simple.get() + " hides " + type.canonicalName() + ", and " + root.get());
      }
    }
    return Optional.empty();
  }

  String text() {
    String text =
        references.stream().allMatch(this::suitsJavaPoet)
            ? JavaFile.builder(name.packageName(), spec).build().toString()
            : withChosenNames();
    // An import from java.lang is needed only where the package has its own class of that name.
    return JAVA_LANG_IMPORT
        .matcher(text)
        .replaceAll(found -> exists.test(name.peerClass(found.group(1))) ? "$0" : "");
  }

  private boolean suitsJavaPoet(Reference reference) {
    return canShorten(reference) || reference.root().isEmpty();
  }

  private String withChosenNames() {
    StringBuilder body = new StringBuilder();
    SortedSet<String> imports = new TreeSet<>();
    int copied = 0;
    for (Reference reference : references) {
      if (canShorten(reference) || (!canQualify(reference) && ownsSimpleName(reference))) {
        body.append(qualified.text(), copied, reference.start());
        copied = reference.packageEnd();
        if (!reference.type().packageName().equals(name.packageName())) {
          imports.add("import " + reference.type().canonicalName() + ";\n");
        }
      }
    }
    body.append(qualified.text(), copied, qualified.text().length());
    String header = name.packageName().isEmpty() ? "" : "package " + name.packageName() + ";\n\n";
    return header + String.join("", imports) + (imports.isEmpty() ? "" : "\n") + body;
  }

  private void giveSimpleName(Reference reference) {
    bySimpleName.putIfAbsent(reference.type().simpleName(), reference.type());
  }

  private boolean ownsSimpleName(Reference reference) {
    return reference.type().equals(bySimpleName.get(reference.type().simpleName()));
  }

  private boolean canShorten(Reference reference) {
    return ownsSimpleName(reference) && !scopes.mayHide(reference.type().simpleName(), reference);
  }

  private boolean canQualify(Reference reference) {
    String root = reference.root();
    return !root.isEmpty() && !scopes.mayHide(root, reference) && classHiding(root).isEmpty();
  }

  /** The class that is in scope under that name with no import. */
  private Optional<String> classHiding(String root) {
    return exists.test(name.peerClass(root)) || exists.test(ClassName.get("java.lang", root))
        ? Optional.of("the type " + root)
        : Optional.empty();
  }
}
