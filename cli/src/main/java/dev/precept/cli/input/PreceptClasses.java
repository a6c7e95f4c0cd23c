package dev.precept.cli.input;

import dev.precept.RequiresPermission;
import dev.precept.access.Access;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command's own annotations and runtime, which end every class path so that none has to. */
final class PreceptClasses {
  private static final Pattern FOR_USERS = Pattern.compile("dev/precept/(?!processor/|cli/).*");

  static final List<ClassIndex> INDEXES =
      Stream.of(RequiresPermission.class, Access.class)
          .map(
              type ->
                  Path.of(
                      URI.create(
                          type.getProtectionDomain().getCodeSource().getLocation().toString())))
          .distinct()
          .map(PreceptClasses::index)
          .toList();

  private PreceptClasses() {}

  private static ClassIndex index(Path home) {
    Archive archive = Archive.open(home, home.toString());
    archive.names().removeIf(FOR_USERS.asMatchPredicate().negate());
    return ClassIndex.ofLibrary(archive);
  }
}
