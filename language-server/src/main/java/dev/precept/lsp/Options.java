package dev.precept.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.precept.lsp.project.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads {@code initializationOptions}. One of the wrong type is reported and then left out. */
final class Options {
  private final JsonObject options;
  private final Consumer<String> problems;

  private Options(JsonObject options, Consumer<String> problems) {
    this.options = options;
    this.problems = problems;
  }

  static Settings read(@Nullable Object json, Consumer<String> problems) {
    // Lua writes an empty table as an array.
    if (json instanceof JsonElement other
        && !other.isJsonObject()
        && !other.isJsonNull()
        && !(other.isJsonArray() && other.getAsJsonArray().isEmpty())) {
      problems.accept("initializationOptions is ignored, because it is not an object.");
    }
    Options options =
        new Options(json instanceof JsonObject object ? object : new JsonObject(), problems);
    return new Settings(
        options.paths("classpath"),
        options.paths("sourceRoots"),
        options.runBuildTool(),
        options.path("gradle"));
  }

  private Optional<JsonElement> given(String name) {
    return Optional.ofNullable(options.get(name)).filter(value -> !value.isJsonNull());
  }

  private Optional<List<String>> paths(String name) {
    Optional<JsonElement> value = given(name);
    if (value.isPresent() && !isListOfPaths(value.get())) {
      problems.accept(
          "The option "
              + name
              + " is ignored. Write it as a list of paths, such as [\"a\", \"b\"].");
      return Optional.empty();
    }
    return value.map(
        list -> list.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList());
  }

  private static boolean isListOfPaths(JsonElement value) {
    return value.isJsonArray()
        && value.getAsJsonArray().asList().stream().allMatch(Options::isPath);
  }

  private Optional<String> path(String name) {
    Optional<JsonElement> value = given(name);
    if (value.isPresent() && !isPath(value.get())) {
      problems.accept("The option " + name + " is ignored. Write it as one path, in quotes.");
      return Optional.empty();
    }
    return value.map(JsonElement::getAsString).filter(path -> !path.isBlank());
  }

  private static boolean isPath(JsonElement value) {
    return value instanceof JsonPrimitive text
        && text.isString()
        && text.getAsString().indexOf(0) < 0;
  }

  private boolean runBuildTool() {
    JsonElement value = given("runBuildTool").orElse(new JsonPrimitive(true));
    if (value instanceof JsonPrimitive flag && flag.isBoolean()) {
      return flag.getAsBoolean();
    }
    problems.accept("The option runBuildTool is taken as false. Write it as true or false.");
    return false;
  }
}
