package dev.precept.processor.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes random comparisons from a grammar, in which {@code #name} stands for one of that rule's
 * forms. Each returns all its variables beside its answer, so that no slip goes unseen.
 */
final class RandomComparators {
  private static final String PARAMETERS =
      "boolean z, byte b, short s, char c, int i, long l, float f, double d, Boolean Z, Byte B,"
          + " Short S, Character C, Integer I, Long L, Float F, Double D, String t";

  private static final String STATE =
      "Arrays.asList(z, b, s, (int) c, i, l, f, d, Z, B, S, C, I, L, F, D, t, o,"
          + " o instanceof Integer, o instanceof Long, o instanceof Float, o instanceof Byte,"
          + " Arrays.toString(ints), Arrays.toString(bytes), Arrays.toString(boxes))";

  private static final String HELPERS =
      """
      static long widen(long x) { return x; }
      static float rounded(long x) { return x; }
      static Integer boxed(int x) { return x; }
      static <T> T same(T x) { return x; }
      static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }
      static double sum(double... all) { double s = 0; for (double x : all) s += x; return s; }
      static String kind(int x) { return "int" + x; }
      static String kind(long x) { return "long" + x; }
      static String kind(double x) { return "double" + x; }
      static String kind(Object x) { return "Object" + x; }
      """;

  private static final List<List<Object>> EDGES =
      List.of(
          List.of(true, false),
          List.of((byte) 0, (byte) 1, (byte) -1, Byte.MIN_VALUE, Byte.MAX_VALUE),
          List.of((short) 0, (short) 2, (short) -1, Short.MIN_VALUE, Short.MAX_VALUE),
          List.of('\0', '1', 'a', 'Z', Character.MAX_VALUE),
          List.of(0, 1, 2, -1, 33, 128, 16_777_217, Integer.MIN_VALUE, Integer.MAX_VALUE),
          List.of(0L, 1L, -1L, 65L, 1L << 32, (1L << 53) + 1, Long.MIN_VALUE, Long.MAX_VALUE),
          List.of(0f, -0f, 0.1f, -1.5f, 3e9f, Float.NaN, Float.MIN_VALUE, Float.MAX_VALUE),
          List.of(0d, -0d, 0.1, 2.5, -1e19, Double.NaN, Double.MIN_VALUE, 1 / 0d));

  private static final List<String> TEXTS = List.of("", "a", "B", "12", "-7", "a.b", " a ");

  /** A rule's name, the forms that end a derivation, then {@code ::} and those that go on. */
  private static final String GRAMMAR =
      """
      int = i ¦ i ¦ b ¦ s ¦ c ¦ I ¦ B ¦ S ¦ C ¦ 0 ¦ 1 ¦ 2 ¦ 31 ¦ 200 ¦ (-1) ¦ 'a' ¦ Integer.MIN_VALUE
        :: (#int #arithmetic #int) ¦ (#int #bits #int) ¦ (#int #shift #whole) ¦ (#sign #int)
        ¦ ((#small) +#number) ¦ (#test ? #int : #int) ¦ (#narrow #step) ¦ (#step #narrow) ¦ (~#int)
        ¦ ints[#index] ¦ bytes[#index] ¦ boxes[#index] ¦ (#narrow0 #arithmetic= #number)
        ¦ Long.compare(#whole, #whole) ¦ Double.compare(#number, #number) ¦ Math.abs(#int)
        ¦ Math.floorMod(#int, #int) ¦ Math.addExact(#int, #int) ¦ #text.compareTo(#text)
        ¦ #text.length() ¦ #text.charAt(#index) ¦ gcd(#int, #int) ¦ boxed(#int) ¦ same(#int)
        ¦ (switch (#int) { case 0, 1 -> #int; case 2 -> { yield +#int; } default -> #int; })
        ¦ ((IntBinaryOperator) (x, y) -> x #arithmetic y #bits fixed).applyAsInt(#int, #int)
        ¦ Comparator.<Long>comparingInt(x -> (int) (x #shift fixed)).reversed().compare(l, L)
        ¦ ((ToIntFunction<Byte>) Math::abs).applyAsInt(B) ¦ Integer.parseInt(#text) ¦ ((int) o)
      whole = l ¦ L ¦ #int ¦ #int ¦ 3L ¦ Long.MAX_VALUE
        :: #int ¦ (#whole #arithmetic #whole) ¦ (#whole #bits #whole) ¦ (#whole #shift #whole)
        ¦ (#sign #whole) ¦ ((long) +#number) ¦ (#test ? #whole : #whole) ¦ widen(#whole) ¦ (L #step)
        ¦ Math.round(#number) ¦ (#step l) ¦ (#narrow0 #shift= #whole) ¦ (l #bits= #whole)
        ¦ ((LongUnaryOperator) x -> (short) x).applyAsLong(#whole)
      number = f ¦ d ¦ F ¦ D ¦ #whole ¦ #whole ¦ 0.5 ¦ 0.1f
        :: #whole ¦ #whole ¦ (#number #arithmetic #number) ¦ (#number #arithmetic #number)
        ¦ (#sign #number) ¦ ((float) +#number) ¦ ((double) #number) ¦ (#test ? #number : #number)
        ¦ (f #arithmetic= #number) ¦ (D #arithmetic= #number) ¦ (F #step) ¦ rounded(#whole)
        ¦ Math.max(#number, #number) ¦ Math.signum(#number) ¦ sum(#number, #number) ¦ sum()
        ¦ (switch (#int) { case 0 -> #number; default -> #number; })
        ¦ ((Function<Integer, Double>) x -> x #arithmetic 0.5).apply(I)
      test = z ¦ Z ¦ (i < l) ¦ (f >= d) ¦ (I == null)
        :: (#number #relation #number) ¦ (#whole #relation #whole) ¦ (+#number == #number)
        ¦ (#number != +#number) ¦ (#test #logic #test) ¦ (#test #logic #test) ¦ (!#test)
        ¦ (z #bits= #test) ¦ (I == boxed(#int)) ¦ (o == I) ¦ (o == D) ¦ #text.equals(#any)
        ¦ Objects.equals(#any, #any) ¦ (o instanceof Number) ¦ (#test ? #test : #test)
      text = t ¦ t ¦ "" ¦ "a" ¦ "10"
        :: (#text + #any) ¦ (#any + #text) ¦ (#number + #number + #text) ¦ kind(#number)
        ¦ (#test ? #text : #text) ¦ #text.trim() ¦ #text.substring(#index) ¦ ("" + (char) +#int)
        ¦ new StringBuilder().append(+#number).reverse().toString() ¦ ((String) o)
      any = #number ¦ #number ¦ #test ¦ #text ¦ o
        :: #number ¦ #text ¦ (#test ? #any : #any) ¦ (#test ? #number : null)
      index = 0 ¦ 1 ¦ (i & 1) :: (#int & 1) ¦ (#int & 1) ¦ (#int & 1) ¦ (#int % 4)
      statement = #change ¦ #change ¦ #change ¦ if (#test) #jump
        :: #change ¦ if (#test) #block else #block ¦ @: for (int $ = 0; $ < 3; $++) #loop
        ¦ { int $ = 0; @: while ($++ < 2 && #test) #loop } ¦ @: for (long $ : ints) #loop
        ¦ { int $ = 0; @: do #loop while (++$ < 2); } ¦ @: { #statement if (#test) break @; #change }
        ¦ switch (#int) { case 0: #statement case 1: #statement break; default: #change case 97: }
        ¦ switch (#text) { case "a", "B" -> #block case "" -> i++; default -> #block }
        ¦ try #block catch (#exception $) #block ¦ try #block finally #block
        ¦ try #block catch (NullPointerException | ArithmeticException $) #block finally #block
      change = i = #int; ¦ l = #whole; ¦ d = #number; ¦ f = #whole; ¦ z = #test; ¦ Z = #test;
        ¦ o = #any; ¦ o = #any; ¦ t = #text; ¦ t += #any; ¦ I = (int) #int; ¦ L = (long) +#number;
        ¦ #narrow0 #arithmetic= #number; ¦ #narrow0 #shift= #whole; ¦ #narrow #step; ¦ B = 1;
        ¦ I #bits= #int; ¦ L #shift= #whole; ¦ ints[#index] = #int; ¦ C = 65; ¦ I = #test ? null : I;
        ¦ bytes[#index] #arithmetic= #number; ¦ boxes[#index] #step; ¦ ints[i++ & 1] #bits= i;
      block = { #statement } ¦ { #statement #statement }
      narrow0 = b ¦ s ¦ c ¦ i
      narrow = #narrow0 ¦ B ¦ S ¦ C ¦ I
      small = byte ¦ short ¦ char ¦ int
      arithmetic = + ¦ + ¦ - ¦ - ¦ * ¦ * ¦ / ¦ %
      bits = & ¦ | ¦ ^
      shift = << ¦ >> ¦ >>>
      sign = + ¦ -
      step = ++ ¦ --
      relation = < ¦ <= ¦ > ¦ >=
      logic = && ¦ || ¦ & ¦ | ¦ ^ ¦ != ¦ ==
      exception = RuntimeException ¦ RuntimeException ¦ IndexOutOfBoundsException
        ¦ IllegalArgumentException ¦ NullPointerException
      """;

  private static final Pattern PLACEHOLDER = Pattern.compile("#(\\w+)");

  private record Rule(String name, List<String> endings, List<String> continuations) {
    static Rule parse(String line) {
      String[] parts = line.split(" = ", 2);
      String[] forms = parts[1].split(" :: ", -1);
      return new Rule(
          parts[0],
          List.of(forms[0].split(" ¦ ", -1)),
          List.of(forms[forms.length - 1].split(" ¦ ", -1)));
    }
  }

  private static final List<Rule> RULES =
      GRAMMAR.replace("\n  ", " ").lines().map(Rule::parse).toList();

  private final RandomGenerator random;
  private final List<String> loops = new ArrayList<>();
  private int names;

  RandomComparators(long seed) {
    random = new SplittableRandom(seed);
  }

  static String classOf(List<String> methods) {
    return "class Comparisons {\n" + HELPERS + String.join("", methods) + "}";
  }

  String method(String name) {
    return """
        static String %s(%s) {
          int fixed = i; Object o = I;
          int[] ints = {i, c, b}; byte[] bytes = new byte[2]; Integer[] boxes = {I, 127};
          try {
            %s
          } catch (%s e) { t = "caught"; }
          return Double.compare(%s, d) + " " + %s;
        }
        """
        .formatted(
            name,
            PARAMETERS,
            fill("#statement\n    #statement\n    #change", 3),
            fill("#exception", 0),
            fill("#number", 2),
            STATE);
  }

  /** Edge values for the parameters. Now and then a reference is null. */
  Object[] arguments() {
    List<Object> values = new ArrayList<>();
    EDGES.forEach(edges -> values.add(any(edges)));
    EDGES.forEach(edges -> values.add(random.nextInt(20) == 0 ? null : any(edges)));
    values.add(random.nextInt(20) == 0 ? null : any(TEXTS));
    return values.toArray();
  }

  /** In a form, {@code $} is a new variable and {@code @} a new label. */
  private String fill(String form, int depth) {
    String label = "label" + names;
    String named = form.replace("$", "v" + names++).replace("@", label);
    return PLACEHOLDER
        .matcher(named)
        .replaceAll(found -> Matcher.quoteReplacement(derive(found.group(1), label, depth)));
  }

  private String derive(String name, String label, int depth) {
    if (name.equals("loop")) {
      loops.add(label);
      String body = fill("{ #statement if (#test) #jump #change }", depth);
      loops.remove(label);
      return body;
    }
    if (name.equals("jump")) {
      return jump();
    }
    Rule rule = RULES.stream().filter(each -> each.name().equals(name)).findAny().orElseThrow();
    boolean ends = depth <= 0 || random.nextInt(5) == 0;
    // However deep a statement lies, its expressions get room to grow.
    int below = name.equals("change") ? 2 : name.equals("block") ? depth : depth - 1;
    return fill(any(ends ? rule.endings() : rule.continuations()), below);
  }

  private String jump() {
    if (loops.isEmpty() || random.nextInt(6) == 0) {
      return any(
          List.of("return \"early \" + i + l + d + t + o;", "throw new NumberFormatException();"));
    }
    return any(List.of("break", "continue")) + any(List.of("", " " + any(loops))) + ";";
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
