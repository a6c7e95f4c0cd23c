package dev.precept.processor.classfile;

import dev.precept.processor.interpreter.bytecode.ClassOutline;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.report.Member;
import dev.precept.processor.search.CodeLocation;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Where some code was written, as far as its class file says.
 *
 * @param file the package's folders and the file's name, such as {@code com/example/Order.java}
 * @param line a line within the method or lambda, or zero if the file has no line numbers
 * @param method the method's name, or empty for a class or a lambda
 * @param members the names under which a baseline may list it, as the plugin gives them
 */
public record SourcePlace(
    String className,
    String file,
    int line,
    String method,
    boolean isLambda,
    List<Member> members) {
  static SourcePlace of(CodeLocation location, LibraryClasses classes, CodeRepository repository) {
    ClassDef type = location.type();
    MethodDef method = location.method();
    ClassOutline outline = classes.outlineOf(type.name());
    String topLevel =
        type.name().substring(type.name().lastIndexOf('/') + 1).replaceFirst("(?<=.)\\$.*", "");
    String file =
        (type.packageName().isEmpty() ? "" : type.packageName() + "/")
            + Objects.requireNonNullElse(outline.sourceFile(), topLevel + ".java");
    boolean isLambda = location.lambdaLine() > 0;
    int line =
        method == null || outline.firstLines().isEmpty()
            ? outline.firstLines().values().stream().min(Integer::compare).orElse(0)
            : isLambda ? location.lambdaLine() : outline.lineOf(method);
    return new SourcePlace(
        type.name().replace('/', '.'),
        file,
        line,
        method == null || isLambda ? "" : method.name(),
        isLambda,
        membersAround(
            type,
            List.of(
                method == null ? "" : writtenName(method.name() + method.descriptor(), outline)),
            classes,
            repository));
  }

  /** Code in a local class belongs to the member around the outermost such class. */
  private static List<Member> membersAround(
      ClassDef start, List<String> within, LibraryClasses classes, CodeRepository repository) {
    String owner = start.name();
    List<String> names = within;
    Set<String> seen = new HashSet<>();
    for (ClassDef type = start; type != null && seen.add(type.name()); ) {
      String outer = type.nesting().outer();
      LinkedClass around = outer == null ? null : repository.find(outer);
      if (around != null && type.nesting().isLocal()) {
        String enclosing = classes.outlineOf(type.name()).enclosingMethod();
        boolean hasOuter =
            type.methods().stream()
                .anyMatch(
                    method ->
                        method.isConstructor()
                            && method
                                .descriptor()
                                .startsWith("(" + around.definition().descriptor()));
        owner = around.name();
        names =
            enclosing != null
                ? List.of(enclosing)
                : hasOuter
                    ? List.of(Member.CONSTRUCTOR, Member.STATIC_INITIALIZER)
                    : List.of(Member.STATIC_INITIALIZER, Member.CONSTRUCTOR);
        names =
            names.stream()
                .map(name -> writtenName(name + "(", classes.outlineOf(around.name())))
                .toList();
      }
      type = around == null ? null : around.definition();
    }
    String binaryName = owner.replace('/', '.');
    return names.stream().map(name -> new Member(binaryName, name)).toList();
  }

  /**
   * For the body of a lambda, the method that makes it. Takes a name and the start of a descriptor.
   */
  private static String writtenName(String method, ClassOutline outline) {
    String current = method;
    for (int depth = 0; depth < outline.lambdas().size() && current.contains("lambda$"); depth++) {
      String body = current;
      current =
          outline.lambdas().stream()
              .filter(
                  site ->
                      site.target().startsWith(body)
                          && !site.creator().startsWith("$deserializeLambda$"))
              .map(ClassOutline.LambdaSite::creator)
              .findFirst()
              .orElse(body);
    }
    return current.substring(0, current.indexOf('('));
  }
}
