package dev.precept.processor.permission.audit;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severities;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.permission.SpringMappings;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.search.plugin.SearchCheck;
import dev.precept.processor.search.plugin.Searches;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Warns of a request mapping that nothing protects. An inherited mapping's body is in another
 * class, so this runs with the searches, which can read it.
 */
public final class OpenMappingCheck implements SearchCheck {
  private final CompiledProgram program;
  private final RequirementResolver resolver;
  private final boolean inEveryController;

  private OpenMappingCheck(CompiledProgram program, boolean inEveryController) {
    this.program = program;
    this.resolver = new RequirementResolver(program.context().model());
    this.inEveryController = inEveryController;
  }

  /** Without the starter no mapping can state a requirement, so it takes the option to ask. */
  public static Searches searches(Severities severities) {
    boolean isAskedFor = severities.isNamedAsError(Code.PERMISSION_OPEN);
    return new Searches(
        program ->
            isAskedFor || hasStarter(program)
                ? List.of(new OpenMappingCheck(program, isAskedFor))
                : List.of(),
        List.of(),
        List.of(Code.PERMISSION_OPEN));
  }

  private static boolean hasStarter(CompiledProgram program) {
    CheckContext context = program.context();
    return program.units().stream()
        .limit(1)
        .map(unit -> context.trees().getElement(new TreePath(unit)))
        .anyMatch(home -> home != null && SpringMappings.hasStarter(home, context.model()));
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.CLASS, Tree.Kind.RECORD);
  }

  @Override
  public boolean mayApplyTo(Tree tree) {
    return tree instanceof ClassTree type
        && (!type.getModifiers().getAnnotations().isEmpty() || type.getExtendsClause() != null);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (!(program.context().trees().getElement(path) instanceof TypeElement type)
        || type.getModifiers().contains(Modifier.ABSTRACT)
        || !(inEveryController || resolver.involves(type))
        || !resolver.mappings().isController(type)) {
      return;
    }
    for (List<ExecutableElement> family : resolver.mappings().of(type)) {
      ExecutableElement handler = resolver.mappings().handlerOf(family, type);
      if (!resolver.isDecided(handler, type) && !mayCheck(handler, type)) {
        scan.report(finding(handler, type));
      }
    }
  }

  private boolean mayCheck(ExecutableElement handler, TypeElement type) {
    MethodDef method = program.methodOf(handler).orElse(null);
    LinkedClass controller = program.classOf(type).orElse(null);
    return method == null
        || controller == null
        || new OwnCalls(method, controller, program.searcher().repository()).mayCheck();
  }

  private static Finding finding(ExecutableElement handler, TypeElement type) {
    boolean isOwn = Methods.owner(handler).equals(type);
    return Code.PERMISSION_OPEN
        .at(Location.of(isOwn ? handler : type), Describe.method(handler) + " checks no permission")
        .because("it is a request mapping of " + Describe.type(type) + " with no requirement")
        .fix(
            (isOwn ? "add" : "override it with")
                + " @RequiresPermission(...), or @Unrestricted if anyone may call it");
  }
}
