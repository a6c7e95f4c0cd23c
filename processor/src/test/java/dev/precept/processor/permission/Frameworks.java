package dev.precept.processor.permission;

import dev.precept.processor.testing.Program;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Stand-ins for frameworks' types, with the real names and the members that Precept reads. */
final class Frameworks {
  private static final String JACKSON = "com.fasterxml.jackson.annotation.";
  private static final String REST = "org.springframework.data.rest.core.annotation.";
  private static final String DATA = "org.springframework.data.repository.";
  private static final String EXPORTED = "boolean exported() default true;";

  private final Program program;

  private Frameworks(Program program) {
    this.program = program;
  }

  static Frameworks around(String... sources) {
    return new Frameworks(Program.of(sources));
  }

  Program program() {
    return program;
  }

  Frameworks markers(String... names) {
    Arrays.stream(names).forEach(name -> annotation(name, ""));
    return this;
  }

  Frameworks annotation(String name, String members) {
    return type(name, "@interface %s { " + members + " }");
  }

  Frameworks type(String name, String declaration) {
    int dot = name.lastIndexOf('.');
    String text = declaration.replace("%s", name.substring(dot + 1));
    program.withFile(name, "package " + name.substring(0, dot) + "; public " + text);
    return this;
  }

  Frameworks springData() {
    return markers(DATA + "NoRepositoryBean")
        .type(
            DATA + "Repository",
            "interface %s<T> { T findById(long id); void deleteById(long id); }");
  }

  Frameworks springDataRest() {
    return springData()
        .annotation(REST + "RepositoryRestResource", EXPORTED)
        .annotation(REST + "RestResource", EXPORTED);
  }

  Frameworks jackson() {
    markers(JACKSON + "JacksonAnnotation");
    for (String name : new String[] {"JsonProperty", "JsonCreator", "JsonIgnore", "JsonValue"}) {
      type(JACKSON + name, "@JacksonAnnotation @interface %s {}");
    }
    return type(
        JACKSON + "JsonIgnoreProperties", "@JacksonAnnotation @interface %s { String[] value(); }");
  }

  /** A class with one protected method under each annotation, each expected to be refused. */
  static String methodsUnder(String... annotations) {
    return Arrays.stream(annotations)
        .map(
            name ->
                "@%s @RequiresPermission(\"a\") void %s() {} // expect: permission.unenforced\n"
                    .formatted(name, name.replace('.', '_')))
        .collect(Collectors.joining("", "class Called {\n", "}"));
  }
}
