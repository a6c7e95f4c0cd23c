package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiListingTest {
  private static final String RELEASED =
      """
      import java.lang.annotation.*;
      public class Api {
        public static final int LIMIT = 1;
        public interface Source<T> { T next(); }
        public sealed interface Closed { final class Only implements Closed {} }
        public static class Base implements Cloneable { public void run(int times) {} }
        @Retention(RetentionPolicy.CLASS) @Target({ElementType.TYPE, ElementType.METHOD})
        public @interface Mark { int size() default 1; String name(); }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T next();              | T next(); void reset();          | demands reset()
          T next();              | Object next();                   | has next(): T
          Source<T>              | Source<T extends Number>         | interface<T>
          public void run        | void run                         | has run(int)
          public void run        | public final void run            | declare run(int)
          int times)             | long times)                      | has run(int)
          int times)             | int times) throws Exception      | has run(int)
          static class Base      | static final class Base          | is open to users
          static class Base      | abstract static class Base       | has new()
          implements Cloneable   | ''                               | is a java.lang.Cloneable
          static final int       | final int                        | static int LIMIT
          RetentionPolicy.CLASS  | RetentionPolicy.SOURCE           | retention CLASS
          ', ElementType.METHOD' | ''                               | targets METHOD
          default 1              | default 2                        | defaults size
          String name();         | String name(); int more();       | demands more
          """)
  void anIncompatibleChangeIsABreak(String before, String after, String fact) throws Exception {
    assertThat(String.join("\n", breaksOf(before, after))).contains(fact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T next();          | T next(); default void reset() {}
          T next();          | default T next() { return null; }
          Closed { final     | Closed { default void more() {} final
          ElementType.METHOD | ElementType.METHOD, ElementType.FIELD
          Policy.CLASS       | Policy.RUNTIME
          String name();     | String name() default ""; int more() default 0;
          """)
  void anAdditionIsNone(String before, String after) throws Exception {
    assertThat(breaksOf(before, after)).isEmpty();
  }

  private List<String> breaksOf(String before, String after) throws Exception {
    assertThat(RELEASED).contains(before);
    return list("new", RELEASED.replace(before, after)).breaksOf(list("old", RELEASED).lines());
  }

  private ApiListing list(String version, String text) throws Exception {
    Path classes = folder.resolve(version);
    String source = new Sources(classes).java("Api", text).toString();
    String[] arguments = {"-proc:none", "-cp", classes.toString(), source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isEqualTo(0);
    List<String> types = List.of("Api", "Api$Source", "Api$Closed", "Api$Base", "Api$Mark");
    return new ApiListing().addTypes(types, List.of(classes));
  }
}
