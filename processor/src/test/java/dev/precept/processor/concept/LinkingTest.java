package dev.precept.processor.concept;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precept.processor.PreceptProcessor;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Model;
import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What compiles must link, and to the method that the compiler chose. {@code -Dseeds} goes further.
 */
class LinkingTest {
  private static final int FAMILIES = 120;
  private static final Map<Class<?>, Object> ARGUMENTS =
      Map.of(int.class, 1, Integer.class, 1, long.class, 1L, String.class, "s");

  /** Asks the compiler which method each class would have called, if it is accepted. */
  @SupportedAnnotationTypes("*")
  private static final class Chooser extends AbstractProcessor {
    final Map<String, String> chosen = new HashMap<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      Elements elements = processingEnv.getElementUtils();
      Concepts concepts = new Concepts(new Model(elements, processingEnv.getTypeUtils()));
      for (int i = 0; i < FAMILIES && round.processingOver(); i++) {
        for (String name : List.of("Mid" + i, "Sub" + i)) {
          ConceptMatch match =
              concepts.match(
                  elements.getTypeElement("All." + name).asType(),
                  elements.getTypeElement("All.C" + i),
                  List.of());
          if (match.isSatisfied()) {
            chosen.put(name, Describe.method(match.bindings().values().iterator().next().target()));
          }
        }
      }
      return false;
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachAcceptedPairRunsTheChosenMethod(long seed) throws Exception {
    Chooser chooser = new Chooser();
    String source = RandomTypes.write(seed, FAMILIES);
    ClassLoader loader =
        Program.of(source)
            .withProcessors(chooser, new PreceptProcessor())
            .assertFindings()
            .newLoader();
    assertThat(chooser.chosen.size()).isAtLeast(FAMILIES / 2);
    assertThat(chooser.chosen.size()).isLessThan(2 * FAMILIES);
    for (int i = 0; i < FAMILIES; i++) {
      // A Sub may stand where a Mid was accepted, even if it would be refused in its own right.
      List<String> classes =
          chooser.chosen.containsKey("Mid" + i)
              ? List.of("Mid" + i, "Sub" + i)
              : Stream.of("Sub" + i).filter(chooser.chosen::containsKey).toList();
      for (String name : classes) {
        String family = source.lines().skip(2 + 5L * i).limit(5).collect(Collectors.joining("\n"));
        String hit = call(loader, i, name, family);
        assertWithMessage("%s in%n%s".formatted(name, family).replace("%", "%%"))
            .that(hit)
            .isEqualTo(chooser.chosen.getOrDefault(name, String.valueOf(hit)));
      }
    }
  }

  private static String call(ClassLoader loader, int family, String className, String source)
      throws ReflectiveOperationException {
    Constructor<?> constructor = loader.loadClass("All$" + className).getDeclaredConstructor();
    constructor.setAccessible(true);
    Object receiver = constructor.newInstance();
    Method operation =
        Arrays.stream(loader.loadClass("All_C" + family + "Ops").getMethods())
            .filter(method -> method.getName().equals("op"))
            .findFirst()
            .orElseThrow();
    Field hit = loader.loadClass("All").getField("hit");
    hit.set(null, null);
    try {
      operation.invoke(
          null, receiver, ARGUMENTS.getOrDefault(operation.getParameterTypes()[1], receiver));
    } catch (InvocationTargetException e) {
      throw new AssertionError(className + " did not link in\n" + source, e.getCause());
    }
    return (String) hit.get(null);
  }

  @Test
  void anExplicitConceptNeedsAClaimInTheCompilerAndAtRunTime() {
    Compiled compiled =
        Program.assertFindings(
            """
            @Concept interface Sized {
              int size();
              @Customization static int size(String self) { return 1; }
            }
            @Concept(explicit = true) interface Exact extends Sized {
              @Customization static int size(Object[] self) { return 1; }
            }
            @Concept interface Finer extends Exact {}
            record Silent(int size) {}
            @Models(Sized.class) record Weaker(int size) {}
            @Models(Exact.class) class Claims { public int size() { return 1; } }
            class Inherits extends Claims {}
            @Models(Finer.class) record Stronger(int size) {}
            record Implements(int size) implements Exact {}
            @Adapt(type = BitSet.class, to = Exact.class) class Adapters {}
            """,
            """
            public class Main {
              static <@Requires(Finer.class) T> int finer(T value) { return ExactOps.size(value); }
              @SuppressWarnings("precept:concept")
              static String refusal(Object value) {
                try { return "linked " + FinerOps.size(value); }
                catch (IllegalArgumentException e) { return e.getMessage(); }
              }
              public static Object run() {
                finer(new Claims());
                finer(new Inherits());
                finer(new Stronger(1));
                finer(new Implements(1));
                finer(new String[0]);
                finer(new BitSetAsExact(new BitSet()));
                return List.of(refusal(new Silent(1)), refusal(new Weaker(1)), refusal(""), refusal(new BitSet()));
              }
            }
            """);
    assertThat((List<?>) compiled.call("Main", "run"))
        .containsExactlyElementsIn(
            Stream.of("Silent", "Weaker", "java.lang.String", "java.util.BitSet")
                .map(
                    name ->
                        name
                            + " is not Finer: Exact is explicit; add @Models(Exact.class) to the class, or a @Customization for it to Exact")
                .toList());
  }

  @Test
  void theCompilerSaysHowToClaimAnExplicitConcept() {
    List<String> messages =
        Program.assertFindings(
                """
                @Concept interface Sized {
                  int size();
                  @Customization static int size(String self) { return 1; }
                }
                @Concept(explicit = true) interface Exact extends Sized {}
                @Concept interface Finer extends Exact {}
                @Models(Sized.class) record Weaker(int size) {}
                class Main {
                  <T extends Sized> void run(T any) {
                    ExactOps.size(new Weaker(1)); // expect: concept.unsatisfied
                    FinerOps.size(""); // expect: concept.unsatisfied
                    ExactOps.size(any); // expect: concept.undeclared
                  }
                }
                """)
            .messages();
    assertThat(messages.get(0)).contains("add @Models(Exact.class) to Weaker");
    assertThat(messages.get(1)).contains("add a @Customization for it to Exact");
  }

  @Test
  void aLinkedClassDoesNotKeepItsLoaderAlive() throws Exception {
    Compiled compiled =
        Program.assertFindings(
            "@Concept interface Sized { int size(); }",
            """
            public record Bag(int size) {
              @Models(Sized.class) record Box(int size) {}
              public static int run() {
                return SizedOps.size(new Bag(1)) + SizedOps.size(new Box(2)) + SizedOps.size(List.of(1));
              }
            }
            """);
    WeakReference<ClassLoader> loader = runInNewLoader(compiled);
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(20);
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> runInNewLoader(Compiled compiled) throws Exception {
    ClassLoader loader = compiled.newLoader();
    assertThat(loader.loadClass("Bag").getMethod("run").invoke(null)).isEqualTo(4);
    return new WeakReference<>(loader);
  }
}
