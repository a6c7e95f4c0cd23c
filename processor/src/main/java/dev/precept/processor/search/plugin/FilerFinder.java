package dev.precept.processor.search.plugin;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.scan.CheckContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Reads class files through the processor's filer, which still works after processing has ended.
 */
final class FilerFinder implements ClassPathFinder {
  /**
   * @param module such as {@code "com.example/"}, or empty
   */
  private record Root(StandardLocation location, String module) {}

  private final Filer filer;
  private final List<Root> paths = new ArrayList<>();
  private final List<Root> outputs =
      new ArrayList<>(List.of(new Root(StandardLocation.CLASS_OUTPUT, "")));
  private final boolean isModular;
  private final Map<String, Set<PackageFolder>> folders = new HashMap<>();
  private final Map<String, List<PackageFolder>> outputFolders = new HashMap<>();

  FilerFinder(Filer filer, CheckContext context, SourceFiles files) {
    this.filer = filer;
    Elements elements = context.model().elements();
    Set<String> compiled = new TreeSet<>();
    for (CompilationUnitTree unit : files.unanalysedUnits()) {
      TreePath first = SourceFiles.classesOf(unit).get(0);
      Element type = context.trees().getElement(first);
      ModuleElement module = type == null ? null : elements.getModuleOf(type);
      if (module != null && !module.isUnnamed()) {
        compiled.add(module.getQualifiedName() + "/");
      }
    }
    isModular = !compiled.isEmpty();
    for (String module : compiled) {
      outputs.add(new Root(StandardLocation.CLASS_OUTPUT, module));
      paths.add(new Root(StandardLocation.PATCH_MODULE_PATH, module));
    }
    elements.getAllModuleElements().stream()
        .map(module -> module.getQualifiedName().toString())
        .filter(
            name ->
                !name.isEmpty()
                    && ModuleLayer.boot().findModule(name).filter(FilerFinder::isJdk).isEmpty())
        .sorted()
        .forEach(name -> paths.add(new Root(StandardLocation.MODULE_PATH, name + "/")));
    paths.add(new Root(StandardLocation.CLASS_PATH, ""));
  }

  private static boolean isJdk(Module module) {
    return module.getName().startsWith("java.") || module.getName().startsWith("jdk.");
  }

  @Override
  public byte @Nullable [] find(String name) throws IOException {
    String packageName = SourceFiles.packageOf(name);
    // The filer warns if it is asked for a class file that a processor wrote.
    byte[] generated = isOutputOnPath(packageName) ? findGenerated(name) : null;
    if (generated != null) {
      return generated;
    }
    for (Root root : paths) {
      FileObject file = resource(root, packageName, fileName(name)).orElse(null);
      if (file != null) {
        PackageFolder.around(file.toUri(), packageName).ifPresent(foldersOf(packageName)::add);
        return read(file);
      }
    }
    // javac also knows the class files that processors wrote.
    return findGenerated(name);
  }

  @Override
  public byte @Nullable [] findGenerated(String name) throws IOException {
    for (PackageFolder folder : outputFoldersOf(SourceFiles.packageOf(name))) {
      byte[] bytes = folder.read(name);
      if (bytes != null) {
        return bytes;
      }
    }
    return null;
  }

  /** Asked for a package's folder as if it were a file, each path gives the first that it has. */
  @Override
  public Set<PackageFolder> foldersOf(String packageName) {
    Set<PackageFolder> known = folders.get(packageName);
    if (known == null) {
      // javac looks for the rest of a module in the output folder.
      known = new LinkedHashSet<>(isModular ? outputFoldersOf(packageName) : List.of());
      for (Root root : paths) {
        resource(root, "", packageName)
            .flatMap(folder -> PackageFolder.at(folder.toUri(), packageName))
            .ifPresent(known::add);
      }
      folders.put(packageName, known);
    }
    return known;
  }

  private boolean isOutputOnPath(String packageName) {
    return outputFoldersOf(packageName).stream().anyMatch(foldersOf(packageName)::contains);
  }

  /** The filer says where an output file would be, and creates nothing until it is opened. */
  private List<PackageFolder> outputFoldersOf(String packageName) {
    return outputFolders.computeIfAbsent(
        packageName,
        unused ->
            outputs.stream()
                .flatMap(root -> resource(root, packageName, "no-such-file").stream())
                .flatMap(file -> PackageFolder.around(file.toUri(), packageName).stream())
                .toList());
  }

  private Optional<FileObject> resource(Root root, String packageName, String file) {
    String dotted = packageName.replace('/', '.');
    // Other languages allow package names that the filer would warn about.
    if (file.isEmpty() || !(dotted.isEmpty() || SourceVersion.isName(dotted))) {
      return Optional.empty();
    }
    try {
      return Optional.of(filer.getResource(root.location(), root.module() + dotted, file));
    } catch (IOException | RuntimeException absent) {
      // For a module that is not on that path, javac throws a NullPointerException.
      return Optional.empty();
    }
  }

  private static String fileName(String name) {
    return name.substring(name.lastIndexOf('/') + 1) + ".class";
  }

  private static byte[] read(FileObject file) throws IOException {
    try (InputStream content = file.openInputStream()) {
      return content.readAllBytes();
    }
  }
}
