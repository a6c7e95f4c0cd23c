package dev.precept.benchmarks.lang3;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** A processor and a plugin that do nothing: the least that any such tool can cost. */
@SupportedAnnotationTypes("*")
public final class IdlePair extends AbstractProcessor implements Plugin, TaskListener {
  /** Makes a processor path that holds this class alone. */
  static Path install(Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    for (Class<?> service : List.of(Processor.class, Plugin.class)) {
      Files.writeString(services.resolve(service.getName()), IdlePair.class.getName());
    }
    String name = IdlePair.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(folder.resolve(name).getParent());
    Files.copy(Jars.of(IdlePair.class).resolve(name), folder.resolve(name));
    return folder;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }

  @Override
  public String getName() {
    return "Idle";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(this);
  }
}
