package dev.precept.lsp;

import dev.precept.lsp.source.JavaFiles;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads file URIs, which editors escape to different degrees. */
final class FileUris {
  private static final String ALLOWED = "-._~/:@!$&'()*+,;=";
  private static final Pattern SCHEME = Pattern.compile("([A-Za-z][\\w+.-]+):.*", Pattern.DOTALL);
  // The host of a UNC path follows two slashes, or four, or five.
  private static final Pattern PARTS = Pattern.compile("(?i)file:(/*)([^/]*)(.*)");
  private static final Pattern IN_WSL = Pattern.compile("/([^/]+)/?(.*)");
  private static final Set<String> WSL_HOSTS = Set.of("wsl$", "wsl.localhost");
  // Classes in jars, versions in history and buffers with no file yet.
  private static final Set<String> VIEWS =
      Set.of("jdt", "jar", "jrt", "zipfile", "git", "gitlens", "fugitive", "untitled");

  /** A URI that names nothing which this server can read. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    Unusable(String problem) {
      super(problem);
    }

    /** The cause and the fix, in the same words for all the files that share them. */
    String problem() {
      return String.valueOf(getMessage());
    }
  }

  private FileUris() {}

  static Path pathOf(@Nullable String uri) throws Unusable {
    try {
      String local =
          local(String.valueOf(uri), File.separatorChar == '\\', System.getenv("WSL_DISTRO_NAME"));
      return JavaFiles.real(Path.of(new URI(local)));
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      throw malformed(uri);
    }
  }

  /** Whether the user would expect findings for this document. */
  static boolean namesUsersSource(@Nullable String uri) {
    return uri != null
        && uri.matches("(?s).*\\.java([?#].*)?")
        && schemeOf(uri).filter(VIEWS::contains).isEmpty();
  }

  /**
   * The URI in the form that the JDK turns into a path on the server's system.
   *
   * @param distribution the WSL distribution in which the server runs
   */
  static String local(String uri, boolean windows, @Nullable String distribution) throws Unusable {
    String scheme = schemeOf(uri).orElseThrow(() -> malformed(uri));
    Matcher parts = PARTS.matcher(escape(uri.replaceFirst("(?i)^file://localhost/", "file:///")));
    if (!parts.matches()) {
      throw new Unusable(
          "Files with %s: URIs are not checked, because the server reads only its own disk. Open them as files on the system that runs the server."
              .formatted(scheme));
    }
    int slashes = parts.group(1).length();
    String first = parts.group(2);
    String rest = parts.group(3);
    if (slashes == 0) {
      throw malformed(uri);
    }
    String host = decode(first).toLowerCase(Locale.ROOT);
    boolean isDrive = windows && host.matches("[a-z]:");
    boolean isHost = slashes == 2 || (slashes > 3 && (windows || WSL_HOSTS.contains(host)));
    if (!isHost || isDrive) {
      return "file:///" + first + rest;
    }
    if (windows) {
      // The JDK refuses a host such as wsl$, but takes it as the start of a path.
      return "file:////" + first + rest;
    }
    Matcher wsl = IN_WSL.matcher(rest);
    if (!WSL_HOSTS.contains(host) || !wsl.matches()) {
      throw new Unusable(
          "Files on //%s are not checked, because the server cannot read another host's files. Mount the share, and open them by their local path."
              .formatted(host));
    }
    String named = decode(wsl.group(1));
    if (!named.equalsIgnoreCase(distribution)) {
      throw new Unusable(
          "Files in //%s/%s are not checked, because the server runs neither on Windows nor in that WSL distribution. Start it in one of the two."
              .formatted(host, named));
    }
    return "file:///" + wsl.group(2);
  }

  private static Optional<String> schemeOf(String uri) {
    Matcher scheme = SCHEME.matcher(uri);
    return scheme.matches()
        ? Optional.of(scheme.group(1).toLowerCase(Locale.ROOT))
        : Optional.empty();
  }

  private static Unusable malformed(@Nullable String uri) {
    return new Unusable(
        uri
            + " is not checked, because it is not the URI of a file. Have the editor send one such as file:///home/me/Shop.java.");
  }

  private static String decode(String escaped) {
    return URLDecoder.decode(escaped.replace("+", "%2B"), StandardCharsets.UTF_8);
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
