package dev.precept.processor.classfile;

import dev.precept.processor.interpreter.bytecode.UnreadableClassException;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.permission.SpringMappings;
import dev.precept.processor.permission.audit.EntryPoint;
import dev.precept.processor.permission.audit.PermissionAudit;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** The entry points of some class files, and the permissions that those use. */
public record ClassFileAudit(List<EntryPoint> entryPoints, Set<String> permissionsInUse) {
  private static final String DISPATCHER = "org/springframework/web/servlet/DispatcherServlet";

  /**
   * Reads the entry points of an application.
   *
   * @param names the internal names of the application's own classes
   * @param wasChecked whether the plugin left its record of the class with that internal name
   * @param skipped is told of each class that cannot be read, and why
   */
  public static ClassFileAudit of(
      ClassLibrary library,
      List<String> names,
      Predicate<String> wasChecked,
      List<String> ownEntryPoints,
      BiConsumer<String, String> skipped)
      throws IOException {
    LibraryClasses source = new LibraryClasses(library);
    CompiledProgram program = source.program();
    CodeRepository repository = program.searcher().repository();
    List<LinkedClass> classes = new ArrayList<>();
    for (String name : names) {
      try {
        source.outlineOf(name);
        Stream.ofNullable(repository.find(name)).forEach(classes::add);
      } catch (UnreadableClassException unreadable) {
        skipped.accept(name, unreadable.reason());
      }
    }
    // With no Spring on the class path, the lack of the starter says nothing.
    boolean lacksStarter =
        library.find(DISPATCHER) != null
            && library.find(SpringMappings.STARTER.replace('.', '/')) == null;
    Map<ClassDef, Optional<TypeElement>> elements = new HashMap<>();
    PermissionAudit audit =
        new PermissionAudit(
            program,
            classes,
            type ->
                elements.computeIfAbsent(
                    type,
                    unused -> Declarations.typeOf(type, repository, program.context().model())),
            type -> !lacksStarter || wasChecked.test(type.name()),
            ownEntryPoints);
    List<EntryPoint> entryPoints = new ArrayList<>();
    for (LinkedClass type : classes) {
      try {
        entryPoints.addAll(audit.entryPointsOf(type));
      } catch (RuntimeException | StackOverflowError | AssertionError failure) {
        skipped.accept(type.name(), "Precept failed to read its declarations: " + failure);
      }
    }
    return new ClassFileAudit(entryPoints, audit.permissionsInUse());
  }
}
