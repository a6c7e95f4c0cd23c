package dev.precept.processor.concept;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes random concepts {@code C0, C1, ...}, each with one operation, and for each a class {@code
 * Mid} with supertypes and a subclass {@code Sub}. Every body notes its own name in {@code hit}.
 */
final class RandomTypes {
  private static final Map<String, String> VALUES =
      new TreeMap<>(
          Map.of(
              "int", "1",
              "long", "1L",
              "double", "1.0",
              "Integer", "1",
              "Number", "1",
              "Object", "1",
              "String", "\"s\"",
              "CharSequence", "\"s\"",
              "Comparable<?>", "1"));

  private final RandomGenerator random;
  private final int index;
  private final boolean hasSelf;
  private final String parameter;
  private final String result;
  private final Deque<String> unusedParameters;

  private RandomTypes(RandomGenerator random, int index) {
    this.random = random;
    this.index = index;
    this.hasSelf = random.nextInt(4) == 0;
    this.parameter = hasSelf ? "T" : oneOf("int", "int", "Integer", "String", "long");
    this.result = hasSelf ? "T" : oneOf("void", "Object", "long", "Number", "CharSequence");
    List<String> parameters = new ArrayList<>(VALUES.keySet());
    parameters.remove("Object");
    if (hasSelf) {
      parameters = new ArrayList<>(List.of("Face#", "Base#<?>", "Mid#", "Sub#", "String"));
    }
    Collections.shuffle(parameters, new Random(random.nextLong()));
    this.unusedParameters = new ArrayDeque<>(parameters);
  }

  static String write(long seed, int count) {
    RandomGenerator random = new SplittableRandom(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> new RandomTypes(random, i).family())
        .collect(Collectors.joining("", "public class All {\n public static String hit;\n", "}"));
  }

  private String family() {
    boolean generic = !hasSelf && random.nextBoolean();
    String argument = oneOf("String", "Integer");
    if (generic) {
      unusedParameters.remove(argument);
    }
    return """
        @Concept public interface C#%s { %s %s %s }
        %s interface Face# { %s }
        %s static class Base#<E> { %s %s %s }
        %s static class Mid# extends Base#<%s> implements Face# { %s %s }
        %s static class Sub# extends Mid# { %s %s }
        """
        .formatted(
            hasSelf ? "<@Self T>" : "",
            operation(),
            customization("C#", "Face#", 4),
            customization("C#", "Base#<?>", 4),
            oneOf("public", ""),
            method("Face#", "default"),
            oneOf("public", ""),
            generic ? "public E op(E x) { hit = \"Base#.op(E)\"; return x; }" : "",
            method("Base#", "public"),
            method("Base#", oneOf("public", "protected")),
            oneOf("public", ""),
            argument,
            generic && random.nextBoolean()
                ? declare("public", argument, "Mid#", argument, "")
                : "",
            method("Mid#", "public") + customization("Mid#", "Mid#", 6),
            oneOf("public", "", "private"),
            method("Sub#", "public"),
            method("Sub#", oneOf("public", "", "public static")))
        .replace("#", String.valueOf(index));
  }

  private String operation() {
    String signature = result + " op(" + parameter + " x)" + oneOf("", "", " throws Exception");
    return random.nextInt(4) > 0
        ? signature + ";"
        : "default %s { hit = \"C#.op(%s)\"; %s }"
            .formatted(signature, parameter, hasSelf ? "return x;" : returning(result));
  }

  private String customization(String owner, String receiver, int oneIn) {
    if (random.nextInt(oneIn) > 0) {
      return "";
    }
    String parameters = receiver + " self, " + (hasSelf ? receiver : parameter);
    return "@Customization "
        + declare("public static", hasSelf ? receiver : result, owner, parameters, "");
  }

  private String method(String owner, String modifiers) {
    if (unusedParameters.isEmpty() || random.nextInt(4) == 0) {
      return "";
    }
    String taken = unusedParameters.remove();
    String gives =
        hasSelf
            ? oneOf("Mid#", "Mid#", "Sub#", "Base#<?>")
            : oneOf("int", "Integer", "String", "void", result, result);
    String permission = random.nextInt(10) == 0 ? "@RequiresPermission(\"p\") " : "";
    String thrown = random.nextInt(8) == 0 ? " throws java.io.IOException" : "";
    return permission + declare(modifiers, gives, owner, taken, thrown);
  }

  private static String declare(
      String modifiers, String gives, String owner, String parameters, String thrown) {
    return "%s %s op(%s x)%s { hit = \"%s.op(%s)\"; %s }"
        .formatted(
            modifiers,
            gives,
            parameters,
            thrown,
            owner,
            parameters.replace(" self", ""),
            returning(gives));
  }

  private static String returning(String type) {
    return type.equals("void") ? "" : "return " + VALUES.getOrDefault(type, "null") + ";";
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
