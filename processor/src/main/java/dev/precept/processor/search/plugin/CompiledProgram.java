package dev.precept.processor.search.plugin;

import com.sun.source.tree.CompilationUnitTree;
import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.code.ClassSource;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.tree.SourceClasses;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.search.Replacements;
import dev.precept.processor.search.Searcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The program that one compilation sees, as the search needs it. Source wins over a class file. */
public final class CompiledProgram {
  private final Supplier<CheckContext> context;
  private final Supplier<Optional<Filer>> filer;
  private final SourceFiles files;
  private final @Nullable EditedFile edited;
  private final List<ClassSource> classFiles;
  private final List<Replacements> replacements = new ArrayList<>();
  private @Nullable SourceClasses sources;
  private @Nullable Searcher searcher;

  CompiledProgram(
      CheckContext context,
      Supplier<Optional<Filer>> filer,
      SourceFiles files,
      @Nullable EditedFile edited) {
    this(() -> context, filer, files, edited, List.of());
  }

  private CompiledProgram(
      Supplier<CheckContext> context,
      Supplier<Optional<Filer>> filer,
      SourceFiles files,
      @Nullable EditedFile edited,
      List<ClassSource> classFiles) {
    this.classFiles = classFiles;
    this.context = context;
    this.filer = filer;
    this.files = files;
    this.edited = edited;
  }

  /** A program whose files javac has all parsed, and of which it has lowered none. */
  public static CompiledProgram of(
      CheckContext context, Optional<Filer> filer, List<CompilationUnitTree> units) {
    SourceFiles files = new SourceFiles();
    units.forEach(files::add);
    return new CompiledProgram(context, () -> filer, files, null);
  }

  /**
   * A program that has no source.
   *
   * @param context is asked only when a check needs declarations, and must then stay the same
   */
  public static CompiledProgram ofClassFiles(Supplier<CheckContext> context, ClassSource classes) {
    return new CompiledProgram(
        context, Optional::empty, new SourceFiles(), null, List.of(ClassFiles.ofJdk(), classes));
  }

  public CheckContext context() {
    return context.get();
  }

  /** Takes a file that javac has found while attributing code for a search. */
  void parsed(CompilationUnitTree unit) {
    if (sources != null) {
      sources.add(unit);
    }
  }

  /** Made when first needed, so that a program with nothing to search loads no interpreter. */
  public SourceClasses sources() {
    if (sources == null) {
      sources = new SourceClasses(context());
      if (edited != null) {
        sources.onRead(edited::read);
      }
      files.unanalysedUnits().forEach(sources::add);
    }
    return sources;
  }

  /** The files that javac has parsed, and not yet finished with. */
  public List<CompilationUnitTree> units() {
    return files.unanalysedUnits();
  }

  /** Must be called before the first search. */
  public void replace(Replacements methods) {
    replacements.add(methods);
  }

  public Searcher searcher() {
    if (searcher == null) {
      searcher = new Searcher(new CodeRepository(classSources()), replacements);
    }
    return searcher;
  }

  public Optional<LinkedClass> classOf(TypeElement type) {
    return Optional.ofNullable(searcher().repository().find(sources().nameOf(type)));
  }

  public Optional<MethodDef> methodOf(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    return classOf(Methods.owner(method))
        .map(owner -> owner.definition().method(name, sources().descriptorOf(method)));
  }

  private List<ClassSource> classSources() {
    if (!classFiles.isEmpty()) {
      return classFiles;
    } else if (edited != null) {
      // An editor lowers no tree, and its source path is the program, so javac may list packages.
      return List.of(sources(), ClassFiles.ofJdk(), new ClassFiles(edited::classFile));
    }
    Elements elements = context().model().elements();
    ClassPathFinder finder =
        filer
            .get()
            .<ClassPathFinder>map(found -> new FilerFinder(found, context(), files))
            .orElseGet(() -> new ElementFinder(elements));
    return List.of(new BuildClasses(files, sources(), finder));
  }
}
