package dev.precept.cli.reproducer;

import static java.util.stream.Collectors.joining;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Writes a use of a class's member: as plain Java if that is allowed, and else by reflection. */
record Calls(CodeRepository repository) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");

  /** How a program in no package names the type, if it can. */
  Optional<String> nameOf(String descriptor) {
    if (Descriptors.isPrimitive(descriptor)) {
      return Optional.of(Descriptors.keyword(descriptor.charAt(0)));
    } else if (descriptor.startsWith("[")) {
      return nameOf(descriptor.substring(1)).map(name -> name + "[]");
    }
    LinkedClass linked = repository.find(Descriptors.className(descriptor));
    if (linked == null
        || !linked.isComplete()
        || !isOpen(linked.definition().access(), linked.definition().nesting().simpleName())) {
      return Optional.empty();
    }
    ClassDef.Nesting nesting = linked.definition().nesting();
    String outer = nesting.outer();
    if (outer == null) {
      return Optional.of(linked.name().replaceFirst("^java/lang/(?=\\w+$)", "").replace('/', '.'))
          .filter(name -> SourceVersion.isName(name) && name.chars().allMatch(c -> c < '~'));
    }
    return nesting.isLocal()
        ? Optional.empty()
        : nameOf(Descriptors.ofClass(outer)).map(name -> name + "." + nesting.simpleName());
  }

  String classOf(String descriptor) {
    return nameOf(descriptor)
        .map(name -> name + ".class")
        .orElse("type(" + Text.javaLiteral(descriptor) + ")");
  }

  /** The receiver, if there is one, is the first argument. */
  Expression call(MethodRef method, List<Expression> arguments) {
    boolean creates = method.name().equals("<init>");
    String owner = Descriptors.ofClass(method.owner());
    List<String> wanted = Descriptors.parameters(method.descriptor());
    boolean hasReceiver = !creates && method.dispatch() != MethodRef.Dispatch.STATIC;
    if (!isPlain(method, creates)
        || nameOf(owner).isEmpty()
        || wanted.stream().anyMatch(type -> nameOf(type).isEmpty())) {
      Stream<String> naming =
          Stream.of(
              classOf(owner),
              Text.javaLiteral(method.name()),
              Text.javaLiteral(method.descriptor()));
      String all =
          Stream.concat(naming, arguments.stream().map(this::asObject)).collect(joining(", "));
      return new Expression("call(" + all + ")", Descriptors.OBJECT);
    }
    int first = hasReceiver ? 1 : 0;
    String passed =
        IntStream.range(0, wanted.size())
            .mapToObj(i -> as(arguments.get(first + i), wanted.get(i)))
            .collect(joining(", ", "(", ")"));
    if (creates) {
      return new Expression("new " + nameOf(owner).orElseThrow() + passed, owner);
    }
    String target = hasReceiver ? receiver(arguments.get(0), owner) : nameOf(owner).orElseThrow();
    return result(target + "." + method.name() + passed, Descriptors.result(method.descriptor()));
  }

  Expression read(FieldDef field) {
    String owner = field.owner().descriptor();
    return nameOf(owner)
        .filter(unused -> isOpen(field.access(), field.name()))
        .map(name -> result(name + "." + field.name(), field.descriptor()))
        .orElse(new Expression(reflected(field) + ".get(null)", Descriptors.OBJECT));
  }

  String assign(Expression target, FieldDef field, Expression value) {
    String owner = field.owner().descriptor();
    return isOpen(field.access(), field.name())
            && nameOf(owner).isPresent()
            && nameOf(field.descriptor()).isPresent()
        ? receiver(target, owner) + "." + field.name() + " = " + as(value, field.descriptor())
        : reflected(field) + ".set(" + target.text() + ", " + value.text() + ")";
  }

  /** A cast to the very type of the parameter also settles which overload is meant. */
  String as(Expression value, String descriptor) {
    return value.type().equals(descriptor)
        ? value.text()
        : value.cast(nameOf(descriptor).orElseThrow());
  }

  /** As one of several arguments, even if it is null or an array. */
  String asObject(Expression value) {
    return value.type().isEmpty() || value.type().startsWith("[")
        ? value.cast("Object")
        : value.text();
  }

  /** A generic method's result has a type that only javac knows, so it always gets a cast. */
  private static Expression result(String text, String descriptor) {
    return new Expression(text, Descriptors.isPrimitive(descriptor) ? descriptor : "");
  }

  private String receiver(Expression value, String owner) {
    return value.type().equals(owner) && !value.text().startsWith("(")
        ? value.text()
        : "(" + as(value, owner) + ")";
  }

  private String reflected(FieldDef field) {
    return "field("
        + classOf(field.owner().descriptor())
        + ", "
        + Text.javaLiteral(field.name())
        + ")";
  }

  private boolean isPlain(MethodRef call, boolean creates) {
    LinkedClass owner = repository.find(call.owner());
    MethodDef method = owner == null ? null : owner.method(call.name(), call.descriptor());
    if (method == null) {
      return false;
    }
    boolean isInner =
        method.owner().nesting().outer() != null && !Modifier.isStatic(method.owner().access());
    return isOpen(method.access(), creates ? "create" : method.name()) && !(creates && isInner);
  }

  private static boolean isOpen(int access, String name) {
    return Modifier.isPublic(access)
        && (access & AccessFlags.SYNTHETIC) == 0
        && NAME.matcher(name).matches()
        && !SourceVersion.isKeyword(name);
  }
}
