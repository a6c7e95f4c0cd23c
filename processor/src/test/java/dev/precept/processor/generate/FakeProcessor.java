package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.testing.FakePlugin;
import dev.precept.processor.testing.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * Runs the shared layer with one step. For {@code @Make("text") class A} it writes {@code AMade},
 * which holds the text and says whether it saw the types of A's fields resolved. A field named
 * {@code bad} is an error, and one named {@code crash} breaks the step.
 */
@SupportedAnnotationTypes("*")
final class FakeProcessor extends AbstractProcessor {
  private Rounds rounds;

  static Program program(String... sources) {
    return beside(List.of(), sources);
  }

  static Program beside(List<Processor> others, String... sources) {
    List<Processor> processors = new ArrayList<>(List.of(new FakeProcessor()));
    processors.addAll(others);
    return FakePlugin.program("", sources)
        .withFile("Make", "@interface Make { String value() default \"\"; }")
        .withProcessors(processors.toArray(Processor[]::new));
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    rounds = new Rounds(environment, List.of(new MakeStep()), List.of());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    rounds.run(annotations, round);
    return false;
  }

  private static final class MakeStep implements Step {
    @Override
    public Set<String> annotations() {
      return Set.of("Make");
    }

    @Override
    public List<ClassName> plannedNames(TypeElement source, Model model) {
      return List.of(ClassName.get(model.packageName(source), madeName(source)));
    }

    @Override
    public Outcome process(TypeElement source, Round round) {
      List<VariableElement> fields = ElementFilter.fieldsIn(source.getEnclosedElements());
      List<Finding> findings = new ArrayList<>();
      for (VariableElement field : fields) {
        if (field.getSimpleName().contentEquals("crash")) {
          throw new IllegalStateException("step broke");
        } else if (field.getSimpleName().contentEquals("bad")) {
          findings.add(Code.ORDERING_KEY.error(Location.of(field), "bad field").fix("rename it"));
        }
      }
      boolean waits =
          round.awaitsAny(fields.stream().map(VariableElement::asType).toList(), source);
      String text =
          Annotations.find(source, "Make")
              .flatMap(make -> Annotations.string(make, "value"))
              .orElse("");
      TypeSpec made =
          TypeSpec.classBuilder(madeName(source))
              .addJavadoc("$L\n", Javadoc.escape(text))
              .addMethod(constant("text", "$S", text))
              .addMethod(constant("resolved", "$L", !waits))
              .build();
      return new Outcome(List.of(new GeneratedType(made, Location.of(source))), findings, waits);
    }

    @Override
    public Severity failureSeverity() {
      return Severity.ERROR;
    }

    private static MethodSpec constant(String name, String format, Object value) {
      return MethodSpec.methodBuilder(name)
          .addModifiers(Modifier.STATIC)
          .returns(Object.class)
          .addStatement("return " + format, value)
          .build();
    }

    private static String madeName(TypeElement source) {
      return Nesting.flatName(source) + "Made";
    }
  }
}
