package dev.precept.processor.diagnostic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The plugin's argument {@code entry-points=}, which lists annotations by qualified name. */
public final class EntryPointsOption {
  private static final String PREFIX = "entry-points=";

  private EntryPointsOption() {}

  /** The well-formed names in all of the arguments. */
  public static List<String> namesIn(List<String> arguments) {
    return arguments.stream()
        .filter(EntryPointsOption::matches)
        .flatMap(EntryPointsOption::items)
        .filter(SourceVersion::isName)
        .distinct()
        .toList();
  }

  static boolean matches(String argument) {
    return argument.startsWith(PREFIX);
  }

  static List<Finding> mistakesIn(String argument) {
    return items(argument)
        .filter(item -> !SourceVersion.isName(item))
        .map(
            item ->
                Code.OPTION
                    .error(
                        Location.COMPILATION,
                        PREFIX + " lists " + Text.quote(item) + ", which is no annotation's name")
                    .fix(
                        "write qualified names with no @, * or spaces, as in"
                            + " entry-points=com.acme.Job,com.acme.Rpc"))
        .toList();
  }

  private static Stream<String> items(String argument) {
    return Arrays.stream(argument.substring(PREFIX.length()).split(",", -1));
  }
}
