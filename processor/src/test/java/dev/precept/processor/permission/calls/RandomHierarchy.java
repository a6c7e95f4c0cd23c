package dev.precept.processor.permission.calls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Writes classes and interfaces in two packages, each with at most one method {@code m}, and
 * callers that hold no permission. Type variables are passed on or fixed at random, and so is the
 * visibility of each method. Many results are not legal Java.
 */
final class RandomHierarchy {
  /** Ends each line that can be left out if it does not compile. */
  static final String OPTIONAL = " // optional";

  private static final List<String> PACKAGES = List.of("farm", "yard");

  private record Type(String home, String name, boolean isClass, boolean isGeneric) {}

  private final int id;
  private final Random random;
  private final List<Type> types = new ArrayList<>();
  private final Map<String, List<String>> lines = new LinkedHashMap<>();
  private final boolean spansPackages;

  private RandomHierarchy(int id, Random random) {
    this.id = id;
    this.random = random;
    this.spansPackages = random.nextBoolean();
  }

  /** The lines of each top-level class, by its qualified name. Each has a static {@code run()}. */
  static Map<String, List<String>> generate(int id, Random random) {
    return new RandomHierarchy(id, random).write();
  }

  private Map<String, List<String>> write() {
    for (String home : PACKAGES) {
      add(home, "package %s; public class H%d {".formatted(home, id));
    }
    if (!spansPackages || random.nextInt(3) == 0) {
      declare(false, false);
    }
    int classes = 3 + random.nextInt(2);
    for (int i = 1; i <= classes; i++) {
      declare(true, i == classes);
    }
    PACKAGES.forEach(this::writeCallers);
    return lines;
  }

  private void declare(boolean isClass, boolean isLeaf) {
    String home = spansPackages && random.nextInt(3) == 0 ? "yard" : "farm";
    boolean isGeneric = !isLeaf && random.nextInt(3) > (spansPackages ? 1 : 0);
    Type type = new Type(home, "K" + types.size(), isClass, isGeneric);
    String kind = isClass ? (isLeaf ? "class" : "abstract class") : "interface";
    add(
        home,
        "public static %s %s%s%s {"
            .formatted(kind, type.name(), isGeneric ? "<T>" : "", supertypesOf(type)));
    if (!isClass || types.stream().noneMatch(Type::isClass) || random.nextBoolean()) {
      writeMethod(type, isLeaf);
    }
    add(home, "}");
    types.add(type);
  }

  private String supertypesOf(Type type) {
    if (types.isEmpty()) {
      return "";
    }
    Type last = types.get(types.size() - 1);
    Type first = types.get(0);
    return (last.isClass() ? " extends " + use(last, type) : "")
        + (!first.isClass() && random.nextInt(5) < 2 ? " implements " + use(first, type) : "");
  }

  private String use(Type supertype, Type from) {
    String argument = from.isGeneric() && random.nextInt(5) > 0 ? "<T>" : "<String>";
    return nameOf(supertype) + (supertype.isGeneric() ? argument : "");
  }

  private void writeMethod(Type type, boolean isLeaf) {
    String mark = pick("", "", "@dev.precept.RequiresPermission(\"a\") ");
    String parameter =
        type.isGeneric()
            ? pick("T", "T", "T", "String")
            : random.nextInt(8) == 0 ? "Object" : "String";
    String access = type.isClass() && spansPackages ? pick("", "", "public ") : "public ";
    boolean isAbstract = type.isClass() ? !isLeaf && random.nextInt(4) == 0 : random.nextInt(4) > 0;
    String head = mark + access + (isAbstract ? "abstract " : type.isClass() ? "" : "default ");
    add(type.home(), head + "void m(" + parameter + " x)" + (isAbstract ? ";" : " {"));
    if (!isAbstract) {
      add(type.home(), "probe.Probe.secret();" + OPTIONAL);
      add(type.home(), "probe.Probe.bodies++; }");
    }
  }

  private void writeCallers(String home) {
    String leaf = nameOf(types.get(types.size() - 1));
    add(home, "public static void run() {");
    for (Type type : types) {
      String receiver = nameOf(type) + (type.isGeneric() ? pick("<String>", "") : "");
      // The leaf may lack the interface, and the JVM refuses a few calls that javac accepts.
      add(
          home,
          "try { ((%s) new %s()).m(\"x\"); } catch (ClassCastException | LinkageError e) {}%s"
              .formatted(receiver, leaf, OPTIONAL));
    }
    add(home, "}}");
  }

  static String text(Map<String, List<String>> files) {
    return files.values().stream().flatMap(List::stream).collect(Collectors.joining("\n"));
  }

  private String nameOf(Type type) {
    return type.home() + ".H" + id + "." + type.name();
  }

  private void add(String home, String line) {
    lines.computeIfAbsent(home + ".H" + id, unused -> new ArrayList<>()).add(line);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
