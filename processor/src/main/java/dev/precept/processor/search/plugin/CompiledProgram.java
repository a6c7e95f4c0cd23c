package dev.precept.processor.search.plugin;

import com.sun.source.tree.CompilationUnitTree;
import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.tree.SourceClasses;
import dev.precept.processor.model.Methods;
import dev.precept.processor.report.Handoff;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.search.Searcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The program that one compilation sees, as the search needs it. Source wins over a class file. */
public final class CompiledProgram {
  private final CheckContext context;
  private final Handoff handoff;
  private final List<CompilationUnitTree> units = new ArrayList<>();
  private @Nullable SourceClasses sources;
  private @Nullable Searcher searcher;

  public CompiledProgram(CheckContext context, Handoff handoff) {
    this.context = context;
    this.handoff = handoff;
  }

  public CheckContext context() {
    return context;
  }

  public void add(CompilationUnitTree unit) {
    if (sources == null) {
      units.add(unit);
    } else {
      sources.add(unit);
    }
  }

  /** Made when first needed, so that a program with nothing to search loads no interpreter. */
  public SourceClasses sources() {
    if (sources == null) {
      sources = new SourceClasses(context);
      units.forEach(sources::add);
      units.clear();
    }
    return sources;
  }

  public Searcher searcher() {
    if (searcher == null) {
      ClassFiles libraries = new ClassFiles(new ClassPathFinder(handoff));
      searcher =
          new Searcher(new CodeRepository(List.of(sources(), ClassFiles.ofJdk(), libraries)));
    }
    return searcher;
  }

  public Optional<LinkedClass> classOf(TypeElement type) {
    return Optional.ofNullable(searcher().repository().find(sources().nameOf(type)));
  }

  public Optional<MethodDef> methodOf(ExecutableElement method) {
    return classOf(Methods.owner(method))
        .map(
            owner ->
                owner
                    .definition()
                    .method(method.getSimpleName().toString(), sources().descriptorOf(method)));
  }
}
