package dev.precept.processor.permission.calls;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** A call to one of the methods of {@code Access} that mean something to the check. */
record AccessCall(Kind kind, List<TreePath> arguments) {
  enum Kind {
    HAS,
    REQUIRE,
    SWITCH_SUBJECT
  }

  static Optional<AccessCall> at(TreePath path, Trees trees) {
    if (!(path.getLeaf() instanceof MethodInvocationTree call)
        || call.getArguments().isEmpty()
        || !(trees.getElement(path) instanceof ExecutableElement method)
        || !Methods.isResolved(method)
        || !Methods.owner(method).getQualifiedName().contentEquals("dev.precept.access.Access")) {
      return Optional.empty();
    }
    List<TreePath> arguments =
        call.getArguments().stream().map(argument -> new TreePath(path, argument)).toList();
    return switch (method.getSimpleName().toString()) {
      case "has" -> Optional.of(new AccessCall(Kind.HAS, arguments));
      case "require" -> Optional.of(new AccessCall(Kind.REQUIRE, arguments));
      case "runAs", "callAs" -> Optional.of(new AccessCall(Kind.SWITCH_SUBJECT, arguments));
      default -> Optional.empty();
    };
  }

  /** The permission that is checked, if it is a constant. */
  Optional<String> permission(Trees trees) {
    return kind == Kind.SWITCH_SUBJECT
        ? Optional.empty()
        : Paths.constant(arguments.get(0), trees)
            .filter(String.class::isInstance)
            .map(String.class::cast);
  }

  /** The resource of a check, or the action to run as another subject. */
  Optional<TreePath> second() {
    return arguments.stream().skip(1).findFirst();
  }
}
