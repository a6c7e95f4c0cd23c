package dev.precept.processor.diagnostic;

import dev.precept.processor.model.Describe;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Java code for a message or a fix. Types stay apart from the text, so a fix can import them. */
public record Snippet(List<Part> parts) {
  /** A piece of a snippet. */
  public sealed interface Part {
    /** How it reads in a message. */
    String shown();
  }

  /** Text that is written as it is. */
  public record Verbatim(String shown) implements Part {}

  /** A type, under whichever name means it in the file. */
  public record TypeName(String canonicalName, String shown) implements Part {}

  /** The user's own text of an expression. */
  public record Copy(Location site) implements Part {
    @Override
    public String shown() {
      return "...";
    }
  }

  public Snippet {
    parts = List.copyOf(parts);
  }

  public static Snippet of(String text) {
    return new Snippet(List.of(new Verbatim(text)));
  }

  public static Snippet topLevelType(String canonicalName) {
    String simpleName = canonicalName.substring(canonicalName.lastIndexOf('.') + 1);
    return new Snippet(List.of(new TypeName(canonicalName, simpleName)));
  }

  public static Snippet type(TypeElement type) {
    return new Snippet(
        List.of(new TypeName(type.getQualifiedName().toString(), Describe.type(type))));
  }

  public static Snippet copyOf(Location expression) {
    return new Snippet(List.of(new Copy(expression)));
  }

  /** The template, with an argument in the place of each {@code %s}. */
  public static Snippet format(String template, Snippet... arguments) {
    String[] texts = template.split("%s", -1);
    Snippet whole = of(texts[0]);
    for (int i = 0; i < arguments.length; i++) {
      whole = whole.then(arguments[i]).then(texts[i + 1]);
    }
    return whole;
  }

  public static Snippet join(String separator, List<Snippet> snippets) {
    return snippets.stream().reduce((a, b) -> a.then(separator).then(b)).orElse(of(""));
  }

  /** The value of an annotation's array member, which needs no braces around one element. */
  public static Snippet array(List<Snippet> values) {
    return values.size() == 1 ? values.get(0) : format("{%s}", join(", ", values));
  }

  public Snippet then(String text) {
    return then(of(text));
  }

  public Snippet then(Snippet next) {
    return new Snippet(Stream.concat(parts.stream(), next.parts.stream()).toList());
  }

  /** How it reads in a message. */
  public String shown() {
    return parts.stream().map(Part::shown).collect(Collectors.joining());
  }
}
