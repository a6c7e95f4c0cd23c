package dev.precept.processor.permission.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Records that the plugin checked a class that has requirements, for the starter to verify. The
 * record holds the class file's checksum, so it does not vouch for what another compiler wrote.
 */
final class CheckedClassMarker implements Check {
  private static final String FOLDER = "META-INF/precept/checked/";

  private final CheckContext context;
  private final RequirementResolver resolver;
  private final Supplier<Optional<Filer>> filer;
  // The top-level class around each class that awaits its class file, by binary name.
  private final Map<String, Element> awaited = new HashMap<>();

  CheckedClassMarker(
      CheckContext context, RequirementResolver resolver, Supplier<Optional<Filer>> filer) {
    this.context = context;
    this.resolver = resolver;
    this.filer = filer;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return ClassCheck.KINDS;
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (context.trees().getElement(path) instanceof TypeElement type
        && type.getKind() != ElementKind.ANNOTATION_TYPE
        && resolver.involves(type)) {
      awaited.put(binaryName(type), context.trees().getElement(scan.root()));
    }
  }

  @Override
  public void generated(TypeElement type) {
    Element origin = awaited.isEmpty() ? null : awaited.remove(binaryName(type));
    if (origin != null) {
      filer.get().ifPresent(found -> mark(binaryName(type), origin, found));
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  private void mark(String name, Element origin, Filer filer) {
    ModuleElement module = context.model().elements().getModuleOf(origin);
    String root = module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
    String packageName = context.model().packageName(origin);
    String file = name.substring(name.lastIndexOf('.') + 1) + ".class";
    try {
      CRC32 checksum = new CRC32();
      try (InputStream bytes =
          filer
              .getResource(StandardLocation.CLASS_OUTPUT, root + packageName, file)
              .openInputStream()) {
        checksum.update(bytes.readAllBytes());
      }
      try (OutputStream marker =
          filer
              .createResource(StandardLocation.CLASS_OUTPUT, root, FOLDER + name, origin)
              .openOutputStream()) {
        marker.write(("crc32=" + Long.toHexString(checksum.getValue()) + "\n").getBytes(UTF_8));
      }
    } catch (IOException | RuntimeException noOutputFolder) {
      // The class stays unmarked, and the starter refuses it.
    }
  }

  private String binaryName(TypeElement type) {
    return context.model().elements().getBinaryName(type).toString();
  }
}
