package dev.precept.processor.ordering;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.PathReader;
import java.util.List;
import java.util.function.Function;

/** Writes the statements that follow a key's path on one value, as far as it goes. */
final class KeyWalk {
  /** The statements that leave the method because the value is missing. */
  interface Exit {
    /**
     * Gives them for one place on the path.
     *
     * @param depth counts the places at which a value can be missing, from 1
     */
    CodeBlock at(NullPlacement placement, int depth);
  }

  private final SortKey key;
  private final Exit exit;
  private final CodeBlock.Builder code = CodeBlock.builder();
  private final NameAllocator locals = new NameAllocator();
  private int depth;

  private KeyWalk(SortKey key, Exit exit) {
    this.key = key;
    this.exit = exit;
  }

  /**
   * Starts from {@code a}. A null that the key refuses is thrown with {@code nullKey}.
   *
   * @param use is given the expression of the value, with a final optional opened
   */
  static CodeBlock of(SortKey key, Exit exit, Function<String, CodeBlock> use) {
    KeyWalk walk = new KeyWalk(key, exit);
    String value = "a";
    for (int step = 0; step < key.steps().size(); step++) {
      value = walk.follow(value, step);
    }
    return walk.code.add(use.apply(value)).build();
  }

  /** The expression for a value that is known to be there. */
  static String whenPresent(SortKey key, String start) {
    StringBuilder path = new StringBuilder(start);
    for (int step = 0; step < key.steps().size(); step++) {
      path.append('.').append(key.steps().get(step).java()).append(opens(key, step));
    }
    return path.toString();
  }

  private static String opens(SortKey key, int step) {
    boolean isLast = step == key.steps().size() - 1;
    return key.unwraps(step) || (isLast && !key.ofContents().equals(key.comparison()))
        ? ".orElseThrow()"
        : "";
  }

  private String follow(String receiver, int step) {
    Accessor accessor = key.steps().get(step);
    if (accessor.type().getKind().isPrimitive()) {
      return receiver + "." + accessor.java();
    }
    List<String> path = key.clause().path();
    String local = locals.newName("a" + PathReader.capitalize(path.get(step)));
    code.addStatement("var $L = $L.$L", local, receiver, accessor.java());
    NullPlacement nulls = key.clause().nulls();
    leaveIf(
        local + " == null",
        nulls == NullPlacement.REFUSED
            ? CodeBlock.of(
                "throw nullKey($S, $S);\n",
                key.clause().pathText(),
                String.join(".", path.subList(0, step + 1)))
            : exit.at(nulls, ++depth));
    boolean isPlacedByKey =
        step == path.size() - 1 && key.endsInOptional() && key.clause().empty().isPresent();
    if (isPlacedByKey || !opens(key, step).isEmpty()) {
      leaveIf(local + ".isEmpty()", exit.at(key.clause().placeOfEmpty(), ++depth));
    }
    return local + opens(key, step);
  }

  private void leaveIf(String condition, CodeBlock statements) {
    code.beginControlFlow("if ($L)", condition).add(statements).endControlFlow();
  }
}
