package dev.precept.processor.permission.calls;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Snippet;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.permission.Catalogs;
import dev.precept.processor.permission.PermissionAnnotations;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/**
 * Writes a permission for a quick fix the way the called method's annotation does: as its constant,
 * or else as a literal.
 */
record PermissionExpressions(Call call, CheckContext context, Methods methods) {
  Snippet of(String permission) {
    List<TreePath> written =
        Stream.<Element>concat(
                Stream.concat(
                    Stream.of(call.method()),
                    methods.family(call.method(), call.receiver()).stream()),
                methods.hierarchy(call.receiver()).stream())
            .flatMap(this::requirementOn)
            .flatMap(annotation -> expressionsFor(permission, annotation))
            .toList();
    // A class file does not say how the name was written, but a catalog is there to be used.
    Optional<VariableElement> constant =
        written.isEmpty()
            ? Catalogs.constantFor(permission, call.receiver())
            : Optional.ofNullable(context.trees().getElement(written.get(0)))
                .filter(VariableElement.class::isInstance)
                .map(VariableElement.class::cast);
    return constant
        .filter(this::isAccessible)
        .map(field -> Snippet.type(Nesting.nearestType(field)).then("." + field.getSimpleName()))
        .orElse(Snippet.of(Text.literal(permission)));
  }

  private Stream<TreePath> requirementOn(Element declaration) {
    return Annotations.find(declaration, PermissionAnnotations.REQUIRES)
        .map(annotation -> context.trees().getPath(declaration, annotation))
        .filter(path -> path.getLeaf() instanceof AnnotationTree)
        .stream();
  }

  private Stream<TreePath> expressionsFor(String permission, TreePath path) {
    return Paths.constant(path, context.trees()).filter(permission::equals).isPresent()
        ? Stream.of(path)
        : Paths.children(path).stream().flatMap(child -> expressionsFor(permission, child));
  }

  private boolean isAccessible(VariableElement constant) {
    Element caller = context.trees().getElement(Paths.enclosingClass(call.site()));
    return constant.getModifiers().contains(Modifier.STATIC)
        && !Nesting.isLocal(Nesting.nearestType(constant))
        && Visibility.isReachable(constant, context.model().packageName(caller), context.model());
  }
}
