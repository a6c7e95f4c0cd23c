import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds Precept, shows what it says about some typical mistakes, and runs the correct application.
 * Start it with {@code java Tour.java}. Any arguments go to Maven.
 */
@Tour.NullMarked
@SuppressWarnings("DefaultPackage") // The source launcher would want a folder for each package.
public final class Tour {
  /** Turns NullAway on, which goes by the name. A lone source file cannot import JSpecify. */
  @interface NullMarked {}

  /** The tour did not go as it should. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    Failure(String problem, String output) {
      super(output + System.lineSeparator() + "The tour failed: " + problem);
    }
  }

  /** How a Maven run ended. */
  record Build(boolean passed, String output) {}

  private static final Pattern MARKER = Pattern.compile("// expect( warning)?: ([a-z.-]+)");
  private static final Pattern MESSAGE =
      Pattern.compile(
          "^\\[(?<kind>ERROR|WARNING)] .*?(?<file>[^/\\\\\\n]+\\.java):\\[(?<line>\\d+),\\d+] "
              + "(?<text>(?:\\[precept:(?<code>[a-z.-]+)])?.*(?:\\R +\\S.*)*)",
          Pattern.MULTILINE);
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");

  private final Path folder;
  private final List<String> mavenArguments;

  Tour(Path folder, List<String> mavenArguments) {
    this.folder = folder;
    this.mavenArguments = mavenArguments;
  }

  public static void main(String[] args)
      throws IOException, InterruptedException, URISyntaxException {
    Path source = Path.of(Tour.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try {
      new Tour(source.toRealPath().resolveSibling(""), List.of(args)).run();
    } catch (Failure failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  private void run() throws Failure, IOException, InterruptedException {
    System.out.println("== 1. Installing Precept into the local Maven repository");
    Build precept =
        maven(folder.resolve("../.."), "-q -Dquick -Dmaven.test.skip -pl processor -am install");
    if (!precept.passed()) {
      throw new Failure("Precept did not build", precept.output());
    }

    System.out.printf("%n== 2. Compiling the mistakes in src/mistakes/java%n%n");
    for (String message : checkMistakes(maven(folder, "-Pmistakes clean compile"))) {
      System.out.printf("%s%n%n", message);
    }

    System.out.printf("== 3. Compiling and running the application in src/main/java%n%n");
    Build application = maven(folder, "-q clean compile exec:exec");
    checkApplication(application).forEach(System.out::println);
  }

  /** Returns the compiler's messages, provided that they are just those that the sources mark. */
  List<String> checkMistakes(Build build) throws Failure, IOException {
    if (build.passed()) {
      throw new Failure("the mistakes compiled", build.output());
    }
    List<String> messages = new ArrayList<>();
    List<String> found = new ArrayList<>();
    // Maven repeats the errors in its summary.
    Matcher message = MESSAGE.matcher(build.output().split("BUILD FAILURE", 2)[0]);
    while (message.find()) {
      String place = message.group("file") + ":" + message.group("line");
      String kind = message.group("kind").equals("ERROR") ? "error" : "warning";
      messages.add(place + ": " + kind + ": " + message.group("text"));
      found.add(place + " " + kind + " " + message.group("code"));
    }
    found.sort(null);
    List<String> marked = markedMistakes();
    if (!found.equals(marked)) {
      throw new Failure("expected " + marked + " but found " + found, build.output());
    }
    return messages;
  }

  /** Returns what the application printed, provided that it is what was expected. */
  List<String> checkApplication(Build build) throws Failure, IOException {
    if (!build.passed()) {
      throw new Failure("the application did not compile and run", build.output());
    }
    // On a recent JDK, Maven's own libraries draw warnings from the JVM.
    List<String> printed =
        build
            .output()
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("(WARNING:|Picked up |NOTE: ).*"))
            .toList();
    if (!printed.equals(Files.readAllLines(folder.resolve("expected-output.txt")))) {
      throw new Failure("this output differs from expected-output.txt", build.output());
    }
    return printed;
  }

  private List<String> markedMistakes() throws IOException {
    List<String> marked = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder.resolve("src/mistakes/java"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        List<String> lines = Files.readAllLines(file);
        for (int line = 1; line <= lines.size(); line++) {
          Matcher marker = MARKER.matcher(lines.get(line - 1));
          while (marker.find()) {
            String kind = marker.group(1) == null ? "error" : "warning";
            marked.add(file.getFileName() + ":" + line + " " + kind + " " + marker.group(2));
          }
        }
      }
    }
    marked.sort(null);
    return marked;
  }

  private Build maven(Path project, String goals)
      throws Failure, IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn");
    command.addAll(List.of("--batch-mode", "--no-transfer-progress"));
    command.addAll(mavenArguments);
    command.addAll(List.of(goals.split(" ", -1)));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process maven;
    try {
      maven = builder.redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new Failure("Maven did not start; install it and put it on the PATH", e.toString());
    }
    Charset encoding = Charset.forName(System.getProperty("native.encoding"));
    String output = new String(maven.getInputStream().readAllBytes(), encoding);
    return new Build(maven.waitFor() == 0, COLOUR.matcher(output).replaceAll(""));
  }
}
