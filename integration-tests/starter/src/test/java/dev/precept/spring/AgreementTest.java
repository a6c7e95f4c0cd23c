package dev.precept.spring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.example.Compilation;
import dev.precept.access.Access;
import dev.precept.access.Acl;
import dev.precept.access.Authorizer;
import dev.precept.access.PermissionDeniedException;
import dev.precept.access.Policy;
import dev.precept.access.Protected;
import dev.precept.spring.PreceptProperties.UncheckedClasses;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.ReflectionUtils;

/**
 * On random hierarchies, the starter admits exactly the users whom the controller's generated guard
 * admits. The guard has the compiler's answer.
 */
class AgreementTest {
  private static final List<String> PERMISSIONS = List.of("a", "b", "c");
  private static final List<String> REQUIREMENTS =
      List.of(
          "@RequiresPermission(\"a\")",
          "@RequiresPermission(\"b\")",
          "@RequiresPermission({\"a\", \"c\"})",
          "@RequiresPermission(anyOf = {\"a\", \"b\"})",
          "@Own",
          "@Handed",
          "@Own @Own");
  private static final String ANNOTATIONS =
      """
      @RequiresPermission("c") @Retention(RetentionPolicy.RUNTIME) @Repeatable(Owns.class) @interface Own {}
      @Retention(RetentionPolicy.RUNTIME) @interface Owns { Own[] value(); }
      @Own @RequiresPermission("b") @Inherited @Retention(RetentionPolicy.RUNTIME) @interface Handed {}
      """;

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void theStarterAndTheCompilerAgree(@TempDir Path folder) throws Exception {
    Map<String, String> sources = new TreeMap<>();
    for (int i = 0; i < Integer.getInteger("hierarchies", 250); i++) {
      sources.put("p" + i + ".Api", hierarchy());
    }
    String[] options = {"-Xplugin:Precept off=permission.open", "-XDshould-stop.ifError=FLOW"};
    Compilation.of(folder.resolve("all"), sources, options).diagnostics().stream()
        .map(error -> Path.of(error.getSource().toUri()).getParent().getFileName() + ".Api")
        .forEach(sources::remove);
    assertThat(sources.size()).isAtLeast(60);

    ControllerProxies proxies = new ControllerProxies(new BeanCheck(UncheckedClasses.FAIL));
    Set<List<Boolean>> kinds = new HashSet<>();
    try (URLClassLoader loader = Compilation.of(folder.resolve("right"), sources, options).load()) {
      for (String name : sources.keySet()) {
        Class<?> type = loader.loadClass(name);
        Object controller = type.getConstructor().newInstance();
        Object guard =
            loader.loadClass(name + "Guard").getConstructor(type).newInstance(controller);
        List<Boolean> expected = verdicts(guard, guard.getClass());

        assertWithMessage("%s", sources.get(name))
            .that(verdicts(proxies.postProcessAfterInitialization(controller, name), type))
            .isEqualTo(expected);
        kinds.add(expected);
      }
    }
    assertThat(kinds.size()).isAtLeast(12);
  }

  /** For each set of permissions held in general, with each set that the resource adds. */
  private static List<Boolean> verdicts(Object target, Class<?> type) {
    Method method =
        Stream.of(type.getMethods())
            .filter(each -> each.getName().equals("run"))
            .findFirst()
            .orElseThrow();
    ReflectionUtils.makeAccessible(method);
    Authorizer authorizer = new Authorizer(Policy.builder().build());
    List<Boolean> verdicts = new ArrayList<>();
    for (int held = 0; held < 64; held++) {
      Acl.Builder acl = Acl.builder();
      subset(held >> 3).forEach(permission -> acl.allowUser("ann", permission));
      Protected resource = acl::build;
      try {
        Access.runAs(
            authorizer.subject("ann").permissions(subset(held)).signIn(),
            () -> ReflectionUtils.invokeMethod(method, target, resource));
        verdicts.add(true);
      } catch (PermissionDeniedException denied) {
        verdicts.add(false);
      }
    }
    return verdicts;
  }

  private static List<String> subset(int bits) {
    return PERMISSIONS.stream()
        .filter(each -> (bits >> PERMISSIONS.indexOf(each) & 1) != 0)
        .toList();
  }

  private String hierarchy() {
    return ANNOTATIONS
        + """
        %s interface Top<T extends Protected> { @GetMapping %s; }
        %s interface Side { %s }
        %s abstract class Base<U extends Protected> implements Top<U> { %s }
        %s abstract class Middle extends Base<Protected> %s { %s }
        %s @Guarded @RestController public class Api extends Middle %s { %s }
        """
            .formatted(
                sometimes(4),
                method("T"),
                sometimes(6),
                random.nextBoolean() ? "@GetMapping " + method("Protected") + ";" : "",
                sometimes(5),
                method("U") + " {}",
                sometimes(5),
                side(),
                override(),
                sometimes(4),
                side(),
                override());
  }

  private String side() {
    return random.nextInt(3) == 0 ? "implements Side" : "";
  }

  private String override() {
    return random.nextBoolean() ? method("Protected") + " {}" : "";
  }

  private String method(String parameter) {
    String stated = random.nextInt(8) == 0 ? "@Unrestricted" : sometimes(3);
    boolean isOn = stated.contains("Requires") ? random.nextInt(3) == 0 : random.nextInt(20) == 0;
    return "%s public void run(%s %s resource)".formatted(stated, isOn ? "@On" : "", parameter);
  }

  private String sometimes(int oneIn) {
    return random.nextInt(oneIn) == 0 ? REQUIREMENTS.get(random.nextInt(REQUIREMENTS.size())) : "";
  }
}
