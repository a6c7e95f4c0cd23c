package dev.precept.processor.testing;

import com.google.auto.service.AutoService;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.AnalyzeListener;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.List;
import java.util.Set;

/** Runs the shared layer with checks that do whatever the called method of {@code Calls} says. */
@AutoService(Plugin.class)
public final class FakePlugin implements Plugin {
  private static final String CALLS =
      """
      interface Calls {
        default int keyWarning() { return 0; }
        default int strengthError() { return 0; }
        default int forbidden() { return 0; }
        default int costly() { return 0; }
        default int crashAdvice() { return 0; }
        default int crashGuard() { return 0; }
      }
      """;

  /** A program that is compiled with this plugin, given these arguments. */
  public static Program program(String arguments, String... sources) {
    return Program.of(sources)
        .withFile("Calls", CALLS)
        .withOptions(("-Xplugin:Fake " + arguments).strip());
  }

  @Override
  public String getName() {
    return "Fake";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    AnalyzeListener.start(task, List.of(arguments), javac -> List.of(new Advice(), new Guard()));
  }

  private abstract static class CallCheck implements Check {
    abstract void called(String method, Location site, ClassScan scan);

    @Override
    public Set<Tree.Kind> kinds() {
      return Set.of(Tree.Kind.METHOD_INVOCATION);
    }

    @Override
    public void examine(TreePath path, ClassScan scan) {
      if (((MethodInvocationTree) path.getLeaf()).getMethodSelect() instanceof IdentifierTree id) {
        called(id.getName().toString(), new TreeLocation(path), scan);
      }
    }
  }

  private static final class Advice extends CallCheck {
    @Override
    void called(String method, Location site, ClassScan scan) {
      switch (method) {
        case "keyWarning" -> scan.report(Code.ORDERING_KEY.warning(site, "odd").fix("even it"));
        case "strengthError" ->
            scan.report(Code.ORDERING_STRENGTH.error(site, "weak").fix("add a key"));
        case "costly" -> {
          if (scan.wouldShow(((TreeLocation) site).path(), Code.ORDERING_LAW)) {
            scan.report(Code.ORDERING_KEY.warning(site, "the work was done").fix("none"));
          }
        }
        case "crashAdvice" -> throw new IllegalStateException("advice broke");
        default -> {}
      }
    }

    @Override
    public Severity failureSeverity() {
      return Severity.WARNING;
    }
  }

  private static final class Guard extends CallCheck {
    @Override
    void called(String method, Location site, ClassScan scan) {
      switch (method) {
        case "forbidden" -> scan.report(Code.PERMISSION_UNGUARDED.error(site, "no").fix("ask"));
        case "crashGuard" -> throw new IllegalStateException("guard broke");
        default -> {}
      }
    }

    @Override
    public Severity failureSeverity() {
      return Severity.ERROR;
    }
  }
}
