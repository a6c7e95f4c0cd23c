package dev.precept.processor.permission.calls;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;

/** A call to {@code Access.has} or {@code Access.require}. */
record AccessCall(Kind kind, List<TreePath> arguments) {
  enum Kind {
    HAS,
    REQUIRE
  }

  static Optional<AccessCall> at(TreePath path, Trees trees) {
    if (!(path.getLeaf() instanceof MethodInvocationTree call)
        || call.getArguments().isEmpty()
        || !(trees.getElement(path) instanceof ExecutableElement method)
        || !isOfAccess(method)) {
      return Optional.empty();
    }
    List<TreePath> arguments =
        call.getArguments().stream().map(argument -> new TreePath(path, argument)).toList();
    return switch (method.getSimpleName().toString()) {
      case "has" -> Optional.of(new AccessCall(Kind.HAS, arguments));
      case "require" -> Optional.of(new AccessCall(Kind.REQUIRE, arguments));
      default -> Optional.empty();
    };
  }

  static boolean switchesSubject(ExecutableElement method) {
    Name name = method.getSimpleName();
    return (name.contentEquals("runAs") || name.contentEquals("callAs")) && isOfAccess(method);
  }

  private static boolean isOfAccess(ExecutableElement method) {
    return Methods.isResolved(method)
        && Hierarchy.isNamed(Methods.owner(method), "dev.precept.access.Access");
  }

  /** The permission that is checked, if it is a constant. */
  Optional<String> permission(Trees trees) {
    return Paths.constant(arguments.get(0), trees)
        .filter(String.class::isInstance)
        .map(String.class::cast);
  }

  /** The resource of a check. */
  Optional<TreePath> resource() {
    return arguments.stream().skip(1).findFirst();
  }
}
