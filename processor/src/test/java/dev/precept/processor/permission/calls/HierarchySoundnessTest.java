package dev.precept.processor.permission.calls;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/**
 * Cuts random hierarchies down to what Precept accepts, and runs them with no permission. Whatever
 * the JVM dispatches to, the protected method must never run.
 */
class HierarchySoundnessTest {
  private static final int HIERARCHIES = Integer.getInteger("hierarchies", 300);
  private static final long SEED = Long.getLong("seed", 1);
  private static final String PROBE =
      """
      package probe;
      public class Probe {
        public static int bodies;
        public static int secrets;
        @RequiresPermission("a") public static void secret() { secrets++; }
        @Privileged("shows that the probe counts") public static void leak() { secret(); }
      }
      """;

  private final Map<Integer, Map<String, List<String>>> hierarchies = new TreeMap<>();
  private final Set<Integer> refusedByPrecept = new TreeSet<>();

  @Test
  void noProtectedMethodIsReachedUnchecked() throws ReflectiveOperationException {
    Random random = new Random(SEED);
    for (int id = 0; id < HIERARCHIES; id++) {
      hierarchies.put(id, RandomHierarchy.generate(id, random));
    }
    Compiled compiled = compile();
    while (removeErrors(compiled)) {
      compiled = compile();
    }

    ClassLoader loader = compiled.newLoader();
    Class<?> probe = loader.loadClass("probe.Probe");
    List<String> unsound = new ArrayList<>();
    for (Map<String, List<String>> files : hierarchies.values()) {
      for (String name : files.keySet()) {
        loader.loadClass(name).getMethod("run").invoke(null);
      }
      if (probe.getField("secrets").getInt(null) > 0) {
        unsound.add(RandomHierarchy.text(files));
        probe.getField("secrets").setInt(null, 0);
      }
    }
    assertWithMessage("with -Dseed=%s", SEED).that(unsound).isEmpty();

    assertThat(refusedByPrecept.size()).isGreaterThan(HIERARCHIES / 20);
    assertThat(probe.getField("bodies").getInt(null)).isGreaterThan(HIERARCHIES / 3);
    assertThat(
            hierarchies.values().stream()
                .map(RandomHierarchy::text)
                .filter(text -> text.contains("secret()"))
                .count())
        .isGreaterThan(HIERARCHIES / 20);
    probe.getMethod("leak").invoke(null);
    assertThat(probe.getField("secrets").getInt(null)).isEqualTo(1);
  }

  private Compiled compile() {
    Program program = Program.of(PROBE).withOptions("-proc:none", "-Xmaxerrs", "1000000");
    hierarchies.values().stream()
        .flatMap(files -> files.entrySet().stream())
        .forEach(file -> program.withFile(file.getKey(), String.join("\n", file.getValue())));
    return program.compile();
  }

  /** Blanks each refused call, and drops each hierarchy that has any other error. */
  private boolean removeErrors(Compiled compiled) {
    Map<String, Integer> ids = new HashMap<>();
    hierarchies.forEach((id, files) -> files.keySet().forEach(name -> ids.put(name, id)));
    Map<Integer, Map<String, List<String>>> before = Map.copyOf(hierarchies);
    for (Diagnostic<? extends JavaFileObject> error : compiled.compilation().errors()) {
      String message = error.getMessage(Locale.ROOT);
      assertThat(message).doesNotContain("[precept:internal]");
      String name = error.getSource().getName().replace(".java", "").replace('/', '.');
      int id = ids.get(name);
      List<String> lines = before.get(id).get(name);
      int index = (int) error.getLineNumber() - 1;
      if (lines.get(index).endsWith(RandomHierarchy.OPTIONAL)) {
        lines.set(index, RandomHierarchy.OPTIONAL);
      } else {
        hierarchies.remove(id);
      }
      if (message.startsWith("[precept:permission.override]")) {
        refusedByPrecept.add(id);
      }
    }
    return !compiled.compilation().errors().isEmpty();
  }
}
