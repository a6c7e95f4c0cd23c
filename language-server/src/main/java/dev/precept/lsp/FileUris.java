package dev.precept.lsp;

import dev.precept.lsp.source.JavaFiles;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads file URIs, which editors escape to different degrees. */
final class FileUris {
  private static final String ALLOWED = "-._~/:@!$&'()*+,;=";

  private FileUris() {}

  /** Empty for any other scheme, such as that of a class in a jar or a version in history. */
  static Optional<Path> pathOf(@Nullable String uri) {
    if (uri == null || !uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return Optional.empty();
    }
    try {
      String escaped = escape(uri).replaceFirst("(?i)^file:(//localhost/|/(?!/))", "file:///");
      return Optional.of(JavaFiles.real(Path.of(new URI(escaped))));
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  private static String escape(String uri) {
    StringBuilder escaped = new StringBuilder();
    for (byte unit :
        uri.replaceAll("%(?!\\p{XDigit}{2})", "%25").getBytes(StandardCharsets.UTF_8)) {
      if (unit > 0
          && (Character.isLetterOrDigit(unit) || unit == '%' || ALLOWED.indexOf(unit) >= 0)) {
        escaped.append((char) unit);
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits(unit));
      }
    }
    return escaped.toString();
  }
}
