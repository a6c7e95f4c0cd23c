package dev.precept.lsp.check;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.PreceptProcessor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Precept's processor, watched to learn which file each generated class comes from. */
final class OriginRecorder extends AbstractProcessor {
  private final Processor precept = new PreceptProcessor();
  private final Map<String, URI> origins = new LinkedHashMap<>();

  /** The origin of each generated class, by its qualified name. */
  Map<String, URI> origins() {
    return origins;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    Trees trees = Trees.instance(environment);
    Filer filer =
        proxy(
            Filer.class,
            (method, arguments) -> {
              if (method.getName().equals("createSourceFile")) {
                TreePath origin = trees.getPath(((Element[]) arguments[1])[0]);
                origins.put(
                    arguments[0].toString(), origin.getCompilationUnit().getSourceFile().toUri());
              }
              return method.invoke(environment.getFiler(), arguments);
            });
    precept.init(
        proxy(
            ProcessingEnvironment.class,
            (method, arguments) ->
                method.getName().equals("getFiler")
                    ? filer
                    : method.invoke(environment, arguments)));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return precept.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return precept.getSupportedSourceVersion();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return precept.process(annotations, round);
  }

  private interface Calls {
    Object answer(Method method, Object[] arguments) throws ReflectiveOperationException;
  }

  // A proxy also forwards the methods that later JDKs add.
  private static <T> T proxy(Class<T> type, Calls calls) {
    return type.cast(
        Proxy.newProxyInstance(
            OriginRecorder.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              try {
                return calls.answer(method, arguments);
              } catch (InvocationTargetException thrown) {
                throw Objects.requireNonNullElse(thrown.getCause(), thrown);
              }
            }));
  }
}
