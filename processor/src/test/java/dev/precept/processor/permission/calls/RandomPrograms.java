package dev.precept.processor.permission.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes classes {@code P0, P1, ...} of random checks, branches, loops, handlers and calls, for
 * {@link ProgramHarness} to run. Each protected call starts a line, whose number replaces its
 * {@code #}.
 */
final class RandomPrograms {

  /** The jumps that may be written at a point, and the flags that may be read. */
  private record Scope(int depth, List<String> jumps, List<String> flags) {
    Scope deeper(String... moreJumps) {
      return new Scope(depth + 1, concat(jumps, List.of(moreJumps)), flags);
    }

    Scope cutOff(String... onlyJumps) {
      return new Scope(depth + 1, List.of(onlyJumps), flags);
    }
  }

  private final RandomGenerator random;
  private int names;

  private RandomPrograms(long seed) {
    this.random = new SplittableRandom(seed);
  }

  static String write(long seed, int count) {
    RandomPrograms programs = new RandomPrograms(seed);
    List<String> lines =
        IntStream.range(0, count)
            .mapToObj(programs::program)
            .collect(
                Collectors.joining(
                    "\n",
                    "import dev.precept.*; import dev.precept.access.*; import static "
                        + ProgramHarness.class.getName()
                        + ".*;\n",
                    ""))
            .lines()
            .toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> lines.get(i).replace("#", String.valueOf(i + 1)))
        .collect(Collectors.joining("\n"));
  }

  private String program(int index) {
    Scope method = new Scope(0, List.of("return"), List.of());
    return """
        class P%d {
          static void run(Protected p, Protected q) %s
          private static void helper(Protected p, Protected q) { step(); %s }
          @RequiresPermission("a") static void declared(int line, Protected p, Protected q) {
            step(); if (needsA(line)) %s
          }
          static Runnable kept;
          static void here(Runnable action) { action.run(); }
          static Runnable logged(Runnable action) { return () -> action.run(); }
          static void each(Runnable... all) { for (Runnable one : all) Access.runAs(other(), one); }
        }"""
        .formatted(index, block(method), block(method.deeper()), block(method.deeper().deeper()));
  }

  private String block(Scope outer) {
    Scope scope = outer;
    StringBuilder block = new StringBuilder("{ ");
    for (int left = 1 + random.nextInt(scope.depth() == 0 ? 5 : 3); left > 0; left--) {
      if (random.nextInt(10) == 0) {
        String flag = "flag" + names++;
        block.append("boolean %s = %s; ".formatted(flag, condition(scope, 2)));
        scope = new Scope(scope.depth(), scope.jumps(), concat(scope.flags(), List.of(flag)));
      }
      block.append(statement(scope)).append(' ');
    }
    return block.append('}').toString();
  }

  private String statement(Scope scope) {
    if (scope.depth() > 2 || random.nextBoolean()) {
      return simple(scope);
    }
    String label = "label" + names++;
    Scope inner = scope.deeper();
    Scope loop = scope.deeper("break", "continue", "break " + label, "continue " + label);
    Scope lambda = scope.cutOff("return");
    return pick(
        () -> "if (%s) %s".formatted(condition(scope, 2), block(inner)),
        () -> "if (%s) %s else %s".formatted(condition(scope, 2), block(inner), block(inner)),
        () -> "%s: while (%s) { step(); %s }".formatted(label, varying(scope), block(loop)),
        () -> "%s: do { step(); %s } while (%s);".formatted(label, block(loop), varying(scope)),
        () ->
            "%s: for (; %s; %s) { step(); %s }"
                .formatted(label, varying(scope), protectedCall(), block(loop)),
        () ->
            "%s: while (true) { step(); %s if (%s) break; }"
                .formatted(label, block(loop), condition(scope, 1)),
        () -> "%s: for (int %s : some()) { step(); %s }".formatted(label, label, block(loop)),
        () -> "%s: %s".formatted(label, block(scope.deeper("break " + label))),
        () -> switchStatement(scope.deeper("break")),
        () -> tryStatement(inner),
        () -> tryStatement(inner),
        () -> tryStatement(inner),
        () -> "here(%s);".formatted(function(lambda)),
        () -> "Access.runAs(other(), () -> %s);".formatted(block(lambda)),
        () -> "{ %s %s }".formatted(check(), route(function(lambda), 2)),
        () -> "{ %s %s }".formatted(check(), localClass(lambda)));
  }

  private String function(Scope scope) {
    return pick(
        () -> "() -> " + block(scope),
        () -> "() -> { %s; }".formatted(protectedCall()),
        () -> "new Runnable() { public void run() %s }".formatted(block(scope)));
  }

  /** Takes a Runnable through some detours, and then runs it as this subject or as the other. */
  private String route(String action, int detours) {
    if (detours == 0 || random.nextInt(4) == 0) {
      return oneOf(
              List.of(
                  "Access.runAs(other(), %s);",
                  "each(%s);", "here(%s);", "now(%s);", "((Runnable) %s).run();"))
          .formatted(action);
    }
    String name = "task" + names++;
    Function<String, String> then = next -> route(next, detours - 1);
    String stored = "Runnable %s = %s; ".formatted(name, action);
    return pick(
        () -> stored + then.apply(name),
        () -> stored + then.apply(name + "::run"),
        () -> stored + then.apply("() -> %s.run()".formatted(name)),
        () -> then.apply("logged(%s)".formatted(action)),
        () -> then.apply("wrapped(%s)".formatted(action)),
        () -> "kept = %s; %s".formatted(action, then.apply("kept")),
        () -> "for (var %s : new Runnable[] {%s}) { %s }".formatted(name, action, then.apply(name)),
        () ->
            "java.util.List.<Runnable>of(%s).forEach(%s -> { %s });"
                .formatted(action, name, then.apply(name)));
  }

  private String localClass(Scope scope) {
    String name = "Local" + names++;
    String action = oneOf(List.of("this", "this::run", "() -> run()", "new " + name + "()"));
    return "class %s implements Runnable { public void run() { %s; %s } void start() { %s } } new %s().start();"
        .formatted(name, protectedCall(), block(scope), route(action, 1), name);
  }

  private String check() {
    return "Access.require(%s);".formatted(checked());
  }

  private String simple(Scope scope) {
    List<String> jumps = concat(scope.jumps(), List.of("throw new IllegalStateException()"));
    return pick(
        () -> protectedCall() + ";",
        () -> protectedCall() + ";",
        () -> protectedCall() + ";",
        this::check,
        this::check,
        this::check,
        () -> "if (%s) %s;".formatted(condition(scope, 2), oneOf(jumps)),
        () -> "if (%s) %s;".formatted(condition(scope, 1), oneOf(jumps)),
        () ->
            oneOf(
                List.of(
                    "mayFail();", "helper(p, q);", "helper(q, p);", "assert Access.has(\"a\");")));
  }

  private String switchStatement(Scope scope) {
    String arrow = random.nextBoolean() ? " ->" : ":";
    return Stream.of("case 0", "case 1", random.nextBoolean() ? "default" : "case 2")
        .map(label -> label + arrow + " " + block(scope))
        .collect(Collectors.joining(" ", "switch (die()) { ", " }"));
  }

  private String tryStatement(Scope scope) {
    String caught =
        oneOf(
            List.of(
                "RuntimeException",
                "PermissionDeniedException",
                "IllegalStateException",
                "IllegalStateException | PermissionDeniedException"));
    boolean catches = random.nextInt(4) > 0;
    return "try "
        + (random.nextInt(5) == 0 ? "(var open%d = open()) ".formatted(names++) : "")
        + block(scope)
        + (catches ? " catch (%s e%d) %s".formatted(caught, names++, block(scope)) : "")
        + (!catches || random.nextInt(4) == 0 ? " finally " + block(scope) : "");
  }

  /** A loop's condition may not be constant, or javac would find code unreachable. */
  private String varying(Scope scope) {
    return "%s %s coin()".formatted(condition(scope, 1), oneOf(List.of("&&", "||")));
  }

  private String condition(Scope scope, int size) {
    Supplier<String> part = () -> condition(scope, size - 1);
    if (size == 0 || random.nextInt(3) == 0) {
      return pick(
          () -> "Access.has(%s)".formatted(checked()),
          () -> "!Access.has(%s)".formatted(checked()),
          () -> oneOf(concat(scope.flags(), List.of("coin()"))),
          () -> oneOf(List.of("coin()", "true", "false")),
          () -> "\nneedsA(#)");
    }
    return pick(
        () -> "!(%s)".formatted(part.get()),
        () -> "(%s %s %s)".formatted(part.get(), oneOf(List.of("&&", "||")), part.get()),
        () -> "(%s %s %s)".formatted(part.get(), oneOf(List.of("&", "|", "^", "==")), part.get()),
        () -> "(%s ? %s : %s)".formatted(part.get(), part.get(), part.get()),
        () ->
            "(switch (die()) { case 0 -> %s; default -> { %s yield %s; } })"
                .formatted(part.get(), simple(scope.cutOff("yield false")), part.get()));
  }

  private String checked() {
    return oneOf(List.of("\"a\"", "\"a\"", "\"a\"", "\"b\"", "\"a\", p", "\"a\", q"));
  }

  private String protectedCall() {
    List<String> calls =
        List.of(
            "needsA(#)",
            "needsA(#)",
            "needsBoth(#)",
            "needsEither(#)",
            "needsOn(#, p)",
            "declared(#, p, q)");
    return "\n" + oneOf(calls);
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SafeVarargs
  private String pick(Supplier<String>... writers) {
    return writers[random.nextInt(writers.length)].get();
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
