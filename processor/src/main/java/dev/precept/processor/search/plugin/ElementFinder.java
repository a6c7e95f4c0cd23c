package dev.precept.processor.search.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Finds class files where no processor ran, with {@code Elements.getFileObjectOf}. JDK 17 lacks
 * that method, and there this finds nothing.
 */
final class ElementFinder implements ClassPathFinder {
  private final Elements elements;
  private final @Nullable Method getFileObjectOf = getFileObjectOf();
  private final Map<String, Set<PackageFolder>> folders = new HashMap<>();
  private final Map<String, JavaFileObject> files = new HashMap<>();

  ElementFinder(Elements elements) {
    this.elements = elements;
  }

  /**
   * Local and anonymous classes have no element, so nested classes are found beside their outer.
   */
  @Override
  public byte @Nullable [] find(String name) throws IOException {
    String packageName = SourceFiles.packageOf(name);
    int dollar = name.indexOf('$', name.lastIndexOf('/') + 2);
    String topLevel = dollar < 0 ? name : name.substring(0, dollar);
    if (!files.containsKey(topLevel)) {
      // To give an element javac reads the class, and may warn about it or compile its source.
      for (PackageFolder folder : foldersOf(packageName)) {
        byte[] bytes = folder.hasVersionsOf(topLevel) ? null : folder.read(name);
        if (bytes != null) {
          return bytes;
        }
      }
    }
    JavaFileObject outer = fileOf(topLevel);
    if (outer == null) {
      JavaFileObject own = dollar < 0 ? null : fileOf(name);
      return own == null ? null : read(own);
    } else if (dollar < 0) {
      return read(outer);
    }
    PackageFolder folder = PackageFolder.around(outer.toUri(), packageName).orElse(null);
    return folder == null ? null : folder.readNested(name, topLevel, read(outer));
  }

  /** Without a filer, nothing says where the output goes. */
  @Override
  public byte @Nullable [] findGenerated(String name) {
    return null;
  }

  @Override
  public Set<PackageFolder> foldersOf(String packageName) {
    return folders.computeIfAbsent(packageName, unused -> new LinkedHashSet<>());
  }

  private @Nullable JavaFileObject fileOf(String topLevel) {
    if (getFileObjectOf == null || files.containsKey(topLevel)) {
      return files.get(topLevel);
    }
    // getTypeElement would print a note if two modules had the class.
    for (TypeElement type : elements.getAllTypeElements(topLevel.replace('/', '.'))) {
      try {
        if (getFileObjectOf.invoke(elements, type) instanceof JavaFileObject file
            && file.getKind() == JavaFileObject.Kind.CLASS) {
          String packageName = SourceFiles.packageOf(topLevel);
          PackageFolder.around(file.toUri(), packageName).ifPresent(foldersOf(packageName)::add);
          files.put(topLevel, file);
          return file;
        }
      } catch (ReflectiveOperationException unsupported) {
        return null;
      }
    }
    return null;
  }

  private static byte[] read(JavaFileObject file) throws IOException {
    try (InputStream content = file.openInputStream()) {
      return content.readAllBytes();
    }
  }

  private static @Nullable Method getFileObjectOf() {
    try {
      return Elements.class.getMethod("getFileObjectOf", Element.class);
    } catch (NoSuchMethodException beforeJdk18) {
      return null;
    }
  }
}
