package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * A generated class with every name qualified, and the places where it names a class. JavaPoet does
 * not tell which classes a {@link TypeSpec} names, so they are read from its text.
 */
final class QualifiedText {
  /**
   * One mention of a top-level class, or of something within it.
   *
   * @param start where its package begins
   * @param packageEnd where the text goes on after the package and its dot
   * @param inExpression whether a variable of the same name would obscure it (JLS 6.4.2)
   */
  record Reference(ClassName type, int start, int packageEnd, boolean inExpression) {
    /** The first word of the package, which is empty in the unnamed package. */
    String root() {
      return type.packageName().split("\\.", -1)[0];
    }
  }

  /** The text between a class's braces. */
  record Body(int start, int end) {
    boolean contains(Reference reference) {
      return start <= reference.start() && reference.start() < end;
    }
  }

  private static final String PART = "\\p{javaJavaIdentifierPart}";
  private static final String WORD = "\\p{javaJavaIdentifierStart}" + PART + "*+";
  private static final String DOTTED = WORD + "(?:\\." + WORD + ")*+";
  private static final Pattern NAME = Pattern.compile("(?<![." + PART + "])" + DOTTED);

  // A type annotation stands inside a qualified name: java.lang. @Nullable String.
  private static final Pattern ANNOTATED_WORD =
      Pattern.compile("\\. (?:@" + DOTTED + "(?:\\([^()]*\\))? )++(" + WORD + ")");
  private static final List<String> AFTER_VARIABLE = List.of(" = ", ",", ")", ";");

  private final String text;
  private final String code;
  private final List<Reference> references = new ArrayList<>();
  private final Set<String> variables = new HashSet<>();

  /**
   * @param exists whether there is, or will be, a class of that name
   */
  QualifiedText(TypeSpec spec, String packageName, Predicate<ClassName> exists) {
    this.text = spec.toString();
    this.code = withoutCommentsAndLiterals(text);
    Set<Integer> afterAnnotations = new HashSet<>();
    for (Matcher name = NAME.matcher(code); name.find(); ) {
      List<String> words = new ArrayList<>(List.of(name.group().split("\\.", -1)));
      Matcher annotated = ANNOTATED_WORD.matcher(code).region(name.end(), code.length());
      if (annotated.lookingAt()) {
        words.add(annotated.group(1));
        afterAnnotations.add(annotated.start(1));
      }
      if (afterAnnotations.contains(name.start()) || SourceVersion.isKeyword(words.get(0))) {
        continue;
      }
      if (words.size() == 1 && !follows(name.start(), "new ") && !follows(name.start(), "@")) {
        if (AFTER_VARIABLE.stream().anyMatch(next -> code.startsWith(next, name.end()))) {
          variables.add(name.group());
        }
        if (code.startsWith("(", name.end())
            || follows(name.start(), "class ")
            || follows(name.start(), "interface ")) {
          continue;
        }
      }
      topLevelClass(words, packageName.isEmpty(), exists)
          .ifPresent(type -> references.add(reference(type, words, name, exists)));
    }
  }

  String text() {
    return text;
  }

  /** In the order of the text. */
  List<Reference> references() {
    return references;
  }

  /** Every field, parameter and local variable, and perhaps other names that look like one. */
  Set<String> variables() {
    return variables;
  }

  Body bodyOf(TypeSpec type) {
    Matcher header =
        Pattern.compile("(?<!\\.)\\b(?:class|interface) " + Pattern.quote(type.name()) + "[ <]")
            .matcher(code);
    int start = header.find() ? header.start() : 0;
    // An annotation in the header may have braces too, but they are within its parentheses.
    for (int depth = 0; depth > 0 || code.charAt(start) != '{'; start++) {
      depth += nesting(start, '(', ')');
    }
    int end = start + 1;
    for (int depth = 1; depth > 0; end++) {
      depth += nesting(end, '{', '}');
    }
    return new Body(start, end);
  }

  private int nesting(int at, char opening, char closing) {
    return code.charAt(at) == opening ? 1 : code.charAt(at) == closing ? -1 : 0;
  }

  private boolean follows(int position, String before) {
    return code.startsWith(before, position - before.length());
  }

  private static Optional<ClassName> topLevelClass(
      List<String> words, boolean inUnnamedPackage, Predicate<ClassName> exists) {
    for (int i = 1; i < words.size() && !SourceVersion.isKeyword(words.get(i)); i++) {
      ClassName candidate = ClassName.get(String.join(".", words.subList(0, i)), words.get(i));
      if (exists.test(candidate)) {
        return Optional.of(candidate);
      }
    }
    return inUnnamedPackage
        ? Optional.of(ClassName.get("", words.get(0))).filter(exists)
        : Optional.empty();
  }

  private Reference reference(
      ClassName type, List<String> words, Matcher name, Predicate<ClassName> exists) {
    int packageEnd = name.start() + type.canonicalName().length() - type.simpleName().length();
    List<String> members =
        words.subList(type.canonicalName().split("\\.", -1).length, words.size());
    boolean inExpression =
        members.stream().noneMatch(SourceVersion::isKeyword)
            && !follows(name.start(), "new ")
            && (code.startsWith(".<", name.end())
                || (!members.isEmpty() && code.startsWith("(", name.end()))
                || (members.size() == 1 && !exists.test(type.nestedClass(members.get(0)))));
    return new Reference(
        type,
        name.start(),
        code.startsWith(" @", packageEnd) ? packageEnd + 1 : packageEnd,
        inExpression);
  }

  /** Replaces comments and literals with spaces, which keeps all positions. */
  private static String withoutCommentsAndLiterals(String text) {
    StringBuilder code = new StringBuilder(text.length());
    while (code.length() < text.length()) {
      int start = code.length();
      char first = text.charAt(start);
      int end = start;
      if (text.startsWith("/*", start)) {
        end = text.indexOf("*/", start) + 2;
      } else if (text.startsWith("//", start)) {
        end = text.indexOf('\n', start);
      } else if (first == '"' || first == '\'') {
        do {
          end += text.charAt(end) == '\\' ? 2 : 1;
        } while (text.charAt(end) != first);
        end++;
      }
      if (end > start) {
        code.append(" ".repeat(end - start));
      } else {
        code.append(first);
      }
    }
    return code.toString();
  }
}
