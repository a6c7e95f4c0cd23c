package dev.precept.cli.reproducer;

import static java.util.stream.Collectors.joining;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.search.Replay;
import dev.precept.processor.search.Searched;
import dev.precept.processor.search.input.Construction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A program that builds a counterexample from the real classes, and fails if the law is broken. */
public final class Reproducer {
  private static final List<String> OBJECTS = List.of("a", "b", "c");

  private final List<String> statements;
  private final String violation;

  private Reproducer(List<String> statements, String violation) {
    this.statements = statements;
    this.violation = violation;
  }

  /** Takes a search that has a finding. */
  public static Reproducer of(Searched searched, CodeRepository repository) {
    Replay replay = searched.replay().orElse(null);
    if (replay == null && searched.kind() == Searched.Kind.EQUALS) {
      return ofMissingHashCode(searched.location().type().name(), repository);
    } else if (replay == null) {
      return impossible("the finding rests on the code alone, and has no counterexample");
    }
    return of(
        replay,
        searched.kind() == Searched.Kind.AXIOM,
        new Statements(repository, replay.example()));
  }

  private static Reproducer of(Replay replay, boolean isAxiom, Statements values) {
    List<Expression> leading = replay.leading().stream().map(values::leading).toList();
    if (!isAxiom) {
      List<Construction> objects = replay.example().constructions();
      for (int i = 0; i < objects.size(); i++) {
        values.declare("Object", OBJECTS.get(i), values.of(objects.get(i)).text());
      }
    }
    MethodRef subject = replay.subject();
    if (subject != null && isAxiom) {
      values.declare(
          "java.util.concurrent.Callable<Boolean>",
          "axiom",
          "() -> " + values.call(subject, leading).as("Z"));
    } else if (subject != null) {
      List<Expression> arguments = new ArrayList<>(leading);
      Stream.of("x", "y").forEach(name -> arguments.add(new Expression(name, Descriptors.OBJECT)));
      values.declare("Order", "order", "(x, y) -> " + values.call(subject, arguments).as("I"));
    }
    return new Reproducer(values.lines(), replay.example().law().violation());
  }

  /** The search built no such objects, so the program makes two alike as best it can. */
  private static Reproducer ofMissingHashCode(String className, CodeRepository repository) {
    String made = "fresh(" + new Calls(repository).classOf(Descriptors.ofClass(className)) + ");";
    return new Reproducer(
        List.of("Object a = " + made, "Object b = " + made),
        "a.equals(b) && a.hashCode() != b.hashCode()");
  }

  private static Reproducer impossible(String why) {
    return new Reproducer(
        List.of("System.err.println(" + Text.javaLiteral("This cannot be run: " + why) + ");"), "");
  }

  /**
   * The source of the program.
   *
   * @param message the finding, on several lines
   */
  public String text(String className, String message) {
    List<String> lines = new ArrayList<>(statements);
    if (!violation.isEmpty()) {
      lines.addAll(
          List.of(
              "if (" + violation + ") {",
              "  throw new AssertionError("
                  + Text.javaLiteral(message.lines().findFirst().orElse(""))
                  + ");",
              "}",
              "System.out.println(\"The law holds for these values.\");"));
    }
    String main = String.join("\n", lines).indent(4);
    // A backslash could start a Unicode escape, which javac reads even in a comment.
    String comment =
        message
            .lines()
            .map(line -> "// " + line.replaceAll("[^ -\\[\\]-~]", "?") + "\n")
            .collect(joining());
    return comment
        + "//\n// Run it with the library on the class path: java -cp library.jar "
        + className
        + ".java\n"
        + "@SuppressWarnings({\"unchecked\", \"rawtypes\", \"deprecation\", \"removal\", \"precept:concept\"})\n"
        + "public class "
        + className
        + " {\n  public static void main(String[] arguments) throws Throwable {\n"
        + main
        + "  }\n"
        + Helpers.usedBy(main)
        + "}\n";
  }
}
