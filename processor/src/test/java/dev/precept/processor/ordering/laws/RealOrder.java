package dev.precept.processor.ordering.laws;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.testing.RealObjects;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Runs a counterexample to an order on compiled classes. */
record RealOrder(ComparatorSite site, CompiledProgram program, RealObjects real) {
  private static final int[][][] PAIRS_BY_ARITY = {
    {}, {{0, 0}}, {{0, 1}, {1, 0}}, {{0, 1}, {1, 2}, {0, 2}}
  };

  private interface Order {
    Object compare(Object a, Object b) throws ReflectiveOperationException;
  }

  /** Whether the real order breaks the law on real objects. */
  boolean confirms(Counterexample example) throws ReflectiveOperationException, IOException {
    Map<String, Object> settings = new HashMap<>();
    for (Map.Entry<String, Construction> setting : example.sharedConstructions().entrySet()) {
      settings.put(setting.getKey(), real.make(setting.getValue()));
    }
    Order order =
        site.origin().getLeaf() instanceof LambdaExpressionTree
            ? lambda(settings)
            : method(settings);
    List<Object> objects = real.all(example.constructions());
    int[] signs = new int[3];
    int[][] pairs = PAIRS_BY_ARITY[example.law().arity()];
    for (int i = 0; i < pairs.length; i++) {
      signs[i] =
          Integer.signum(
              (Integer) order.compare(objects.get(pairs[i][0]), objects.get(pairs[i][1])));
    }
    return example.law().isBrokenBy(signs[0], signs[1], signs[2], false);
  }

  private Order method(Map<String, Object> settings) throws ReflectiveOperationException {
    ExecutableElement element =
        (ExecutableElement) program.context().trees().getElement(site.origin());
    MethodDef method = program.methodOf(element).orElseThrow();
    if (site.isNatural()
        && Comparable.class.isAssignableFrom(real.classOf(method.owner().descriptor()))) {
      return (a, b) -> Comparable.class.getMethod("compareTo", Object.class).invoke(a, b);
    } else if (method.isStatic() || element.getParameters().size() == 1) {
      return (a, b) -> real.call(method, Arrays.asList(a, b));
    }
    Object given = settings.get("this");
    Object self =
        real.classOf(method.owner().descriptor()).isInstance(given)
            ? given
            : anonymous(method.owner(), settings);
    return (a, b) -> real.call(method, Arrays.asList(self, a, b));
  }

  private Object anonymous(ClassDef type, Map<String, Object> settings)
      throws ReflectiveOperationException {
    Object self = real.any(real.classOf(type.descriptor()));
    for (Field field : self.getClass().getDeclaredFields()) {
      String name =
          field.getName().startsWith("this$") ? "this" : field.getName().replace("val$", "");
      if (settings.containsKey(name)) {
        field.setAccessible(true);
        field.set(self, settings.get(name));
      }
    }
    return self;
  }

  /** The lambda's body is the synthetic method that starts on one of its lines. */
  private Order lambda(Map<String, Object> settings) throws IOException, NoSuchMethodException {
    TreePath path = site.origin();
    Trees trees = program.context().trees();
    CompilationUnitTree unit = path.getCompilationUnit();
    long first =
        unit.getLineMap()
            .getLineNumber(trees.getSourcePositions().getStartPosition(unit, path.getLeaf()));
    long last =
        unit.getLineMap()
            .getLineNumber(trees.getSourcePositions().getEndPosition(unit, path.getLeaf()));
    String owner =
        program.sources().nameOf((TypeElement) trees.getElement(Paths.enclosingClass(path)));
    LambdaFinder finder = new LambdaFinder(first, last);
    try (InputStream file = real.loader().getResourceAsStream(owner + ".class")) {
      new ClassReader(file).accept(finder, 0);
    }
    if (finder.name == null) {
      throw new NoSuchMethodException("a lambda on line " + first);
    }
    return (a, b) -> {
      List<Object> arguments = new ArrayList<>();
      finder.captured.forEach(name -> arguments.add(settings.get(name)));
      arguments.addAll(Arrays.asList(a, b));
      return real.call(owner, finder.name, finder.descriptor, arguments);
    };
  }

  private static final class LambdaFinder extends ClassVisitor {
    private final long first;
    private long last;
    private final List<String> captured = new ArrayList<>();
    private String name;
    private String descriptor;

    LambdaFinder(long first, long last) {
      super(Opcodes.ASM9);
      this.first = first;
      this.last = last;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String method, String type, String signature, String[] exceptions) {
      int count = Descriptors.parameters(type).size() - 2 + (Modifier.isStatic(access) ? 0 : 1);
      if (!method.startsWith("lambda$") || !type.endsWith(")I") || count < 0) {
        return null;
      }
      return new MethodVisitor(Opcodes.ASM9) {
        private final SortedMap<Integer, String> variables = new TreeMap<>();
        private int line;

        @Override
        public void visitLineNumber(int number, org.objectweb.asm.Label start) {
          line = line == 0 ? number : line;
        }

        @Override
        public void visitLocalVariable(
            String variable,
            String unusedType,
            String generic,
            org.objectweb.asm.Label start,
            org.objectweb.asm.Label end,
            int slot) {
          variables.put(slot, variable);
        }

        @Override
        public void visitEnd() {
          if (line >= first && line <= last) {
            last = line;
            name = method;
            descriptor = type;
            captured.clear();
            variables.values().stream().limit(count).forEach(captured::add);
          }
        }
      };
    }
  }
}
