package dev.precept.processor.interpreter;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.Lambda;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.tree.Fragment;
import dev.precept.processor.interpreter.tree.SourceClasses;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SourceClassesTest {
  private static final String ERRORS = SideBySide.NOT_UNDERSTOOD + "code with errors";

  @Test
  void loadingAClassAttributesNothing() throws IOException {
    Sources sources =
        Sources.of("class A { static class B { int n = 1 + 2; Object o = new Object() {}; } }");
    TreePath sum = find(sources, "1 + 2");

    assertThat(sources.classes().load("A$B")).isSameInstanceAs(sources.classes().load("A$B"));
    assertThat(sources.classes().load("A$C")).isNull();
    assertThat(sources.classes().classesIn("")).containsExactly("A");
    assertThat(sources.classes().classesIn("java/util/function"))
        .contains("java/util/function/Supplier");
    assertThat(sources.trees().getTypeMirror(sum)).isNull();

    assertThat(sources.classes().load("A$B$1").nesting().isLocal()).isTrue();
    assertThat(sources.trees().getTypeMirror(sum)).isNotNull();
  }

  @Test
  void declarationsAreThoseOfTheClassFiles() throws IOException {
    String code =
        """
        abstract class A<T extends Number & Comparable<T>> extends ArrayList<T[]> implements Comparable<A<?>> {
          static final char C = 'c'; private transient Map<String, ? super T> map;
          public int compareTo(A<?> other) { return 0; }
          abstract <U extends T> U pick(List<U> all);
          class Inner { Inner(List<T> all) {} Object outer() { return map; } }
          sealed interface Shape { default void draw() {} }
          record Dot(List<String> tags, int size) implements Shape {}
          enum Size { S }
        }
        """;
    SourceClasses source = Sources.of(code).classes();
    Map<String, byte[]> files = Sources.compile(code);
    for (String name : files.keySet()) {
      assertThat(outline(source.load(name)))
          .containsExactlyElementsIn(outline(new ClassFiles(files::get).load(name)));
    }
  }

  @Test
  void aFragmentTakesItsFreeVariables() throws IOException {
    Sources sources =
        Sources.of(
            """
            class A {
              int field;
              void method(int given) {
                long local = 4;
                class Local { long get() { return local; } }
                Object plain = new Local() { long twice() { return get() * given; } }.twice();
                IntSupplier own = () -> given + field;
              }
            }
            """);
    Fragment plain = sources.classes().fragment(initializerOf(sources, "plain"));
    Fragment own = sources.classes().fragment(initializerOf(sources, "own"));
    Fragment local = sources.classes().fragment(plain.variables().get(1).initializer());
    CodeRepository repository = sources.repository();

    assertThat(plain.variables().stream().map(Fragment.FreeVariable::name).toList())
        .containsExactly("given", "local")
        .inOrder();
    assertThat(own.variables().stream().map(Fragment.FreeVariable::name).toList())
        .containsExactly("this", "given")
        .inOrder();
    assertThat(Sources.outcome(repository, plain.method(), 3, 5L)).isEqualTo("Long 15");
    assertThat(Sources.outcome(repository, local.method())).isEqualTo("Long 4");
  }

  @Test
  void anErrorEndsOnlyTheRunsThatReachIt() throws IOException {
    CodeRepository repository =
        Sources.of("class A { static int f(int n) { if (n > 0) return missing(n); return 7; } }")
            .repository();
    MethodDef method = repository.find("A").method("f", "(I)I");

    assertThat(Sources.outcome(repository, method, 0)).isEqualTo("Integer 7");
    assertThat(Sources.outcome(repository, method, 1)).isEqualTo(ERRORS);
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    CodeRepository repository =
        Sources.of("class A { static int f(int n) { return " + "~".repeat(250) + "n; } }")
            .repository();

    assertThat(Sources.outcome(repository, repository.find("A").method("f", "(I)I"), 0))
        .endsWith("code that is nested too deeply");
  }

  @Test
  void aWrongNameAnywhereBreaksNoTranslation() throws IOException {
    String draft =
        """
        enum Size implements Supplier<Size> { S(1) { int of() { return n; } }; final int n; Size(int m) { n = m; } public Size get() { return S; } }
        record Item<T extends Number>(T id, Size size, int... parts) { Item { assert id != null : size; } }
        class Inner extends ArrayList<String> { static final int K = 1 << 2; Inner(int k) { super(k + K); } }
        int f(Item<Long> a, Object b) {
          int n = 0; out: for (int p : a.parts()) { n += p; a.parts[n]++; continue out; }
          for (long x : List.of(a.id)) n = n > x ? -n : ~n;
          try (Scanner s = new Scanner("" + b)) { return (int) new int[] {n}[0]; } catch (Error | RuntimeException e) { n--; }
          if (b instanceof Item<?> i && !i.equals(a)) return this.new Inner(n) { int g() { return a.parts.length; } }.g();
          Function<Integer, Inner> make = Inner::new; Comparator<Size> c = Comparator.comparing(Size::get).thenComparingInt(y -> y.n);
          return switch (a.size()) { case S -> f(new Item<>(1L, null, n), b); default -> { switch (n) { case Inner.K: yield n; } yield 1; } };
        }
        """;
    Pattern word =
        Pattern.compile(
            "\\b(?!(?:return|for|if|switch|case|default|yield|try|catch|new|continue|instanceof|class|enum|record|extends|implements|static|final|public|assert)\\b)\\w+");
    StringBuilder code = new StringBuilder();
    int drafts = 0;
    List<String> names = List.of("missing", "b", "String", "f");
    List<MatchResult> words = word.matcher(draft).results().toList();
    for (int at = 0; at < words.size(); at += 2) {
      MatchResult found = words.get(at);
      String wrong = names.get(drafts % names.size());
      code.append(
          "class D"
              + drafts++
              + " {"
              + draft.substring(0, found.start())
              + wrong
              + draft.substring(found.end())
              + "}\n");
    }
    SourceClasses classes = Sources.of(code.toString()).classes();
    int erroneous = 0;
    for (int n = 0; n < drafts; n++) {
      boolean hasErrors = false;
      for (String nested : List.of("", "$1", "$Size", "$Size$1", "$Item", "$Inner")) {
        ClassDef type = classes.load("D" + n + nested);
        for (MethodDef method : type == null ? List.<MethodDef>of() : type.methods()) {
          hasErrors |= translatesWithErrors(method);
        }
      }
      erroneous += hasErrors ? 1 : 0;
    }
    assertWithMessage("drafts with errors").that(erroneous).isGreaterThan(drafts / 2);
  }

  @Test
  void unfinishedAndIllTypedBodiesHaveErrors() throws IOException {
    List<String> bodies =
        List.of(
            "",
            "return;",
            "return n < 1;",
            "return t - t;",
            "return null;",
            "int m; return m;",
            "var m; return m;",
            "var m = null; return m;",
            "break;",
            "continue nowhere;",
            "yield 1;",
            "return f();",
            "return t.compareTo(t, 1);",
            "return this;",
            "return new Comparator<String>() {}.compare(t, t);",
            "super(); return 0;",
            "1 = n; return 0;",
            "t.length()++; return 0;",
            "return switch (n) {};",
            "return switch (n) { default -> { return 1; } };",
            "int m = {1}; return m;",
            "return () -> 1;",
            "IntSupplier s = x -> 1; return s.getAsInt();",
            "throw t;");
    StringBuilder code = new StringBuilder();
    for (int n = 0; n < bodies.size(); n++) {
      code.append("class D%d { static int f(int n, String t) { %s } }".formatted(n, bodies.get(n)));
    }
    CodeRepository repository = Sources.of(code.toString()).repository();
    for (int n = 0; n < bodies.size(); n++) {
      MethodDef method = repository.find("D" + n).method("f", "(ILjava/lang/String;)I");
      assertWithMessage("%s", bodies.get(n))
          .that(Sources.outcome(repository, method, 1, "a"))
          .startsWith(SideBySide.NOT_UNDERSTOOD);
    }
  }

  private static boolean translatesWithErrors(MethodDef method) {
    boolean found = false;
    for (Instruction step :
        method.body() == null ? List.<Instruction>of() : method.body().instructions()) {
      assertThat(step.operand).isNotEqualTo("code that javac could not analyse");
      found |=
          step.op == Op.UNSUPPORTED && step.depth >= 0 && step.operand.equals("code with errors");
      if (step.operand instanceof Lambda lambda && lambda.target().target() != null) {
        found |= translatesWithErrors(lambda.target().target());
      }
    }
    return found;
  }

  private static List<String> outline(ClassDef type) {
    // ASM adds flags of its own, and ACC_SUPER means nothing.
    List<String> lines = new ArrayList<>();
    lines.add(
        List.of(
                type.access() & 0xffdf,
                type.nesting(),
                type.permitted(),
                type.typeParameters(),
                type.genericSupertypes())
            .toString());
    for (FieldDef field : type.fields()) {
      lines.add(
          lines.size()
              + " "
              + field
              + field.access()
              + field.constant()
              + (field.name().contains("$") ? field.descriptor() : field.type()));
    }
    for (MethodDef method : type.methods()) {
      if (!method.name().equals("$values")) {
        // Flags that only javac reads, such as that for variable arity, are left out.
        lines.add(
            method
                + method.descriptor()
                + (method.access() & 0x146f & ~Modifier.FINAL)
                + method.parameterTypes()
                + method.resultType());
      }
    }
    return lines;
  }

  private static TreePath initializerOf(Sources sources, String name) {
    return find(
        sources,
        path ->
            path.getParentPath().getLeaf() instanceof VariableTree variable
                && variable.getName().contentEquals(name)
                && path.getLeaf().equals(variable.getInitializer()));
  }

  private static TreePath find(Sources sources, String text) {
    return find(sources, path -> path.getLeaf().toString().equals(text));
  }

  private static TreePath find(Sources sources, Predicate<TreePath> wanted) {
    List<TreePath> found = new ArrayList<>();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree != null && wanted.test(new TreePath(getCurrentPath(), tree))) {
          found.add(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(new TreePath(sources.unit()), null);
    return found.get(0);
  }
}
