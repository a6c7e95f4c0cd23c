package dev.precept.cli;

import dev.precept.access.PolicyException;
import dev.precept.cli.input.BadInputException;
import dev.precept.processor.diagnostic.Text;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code precept} command. */
@Command(
    name = "precept",
    description = "Checks jars and class files, with no change to any build.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {CheckCommand.class, PermissionsCommand.class},
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:nothing is above a note", "1:there are findings", "2:bad usage or input"})
public final class Main {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;
  static final int BAD_INPUT = 2;

  static final class Version implements CommandLine.IVersionProvider {
    static String number() {
      return Objects.requireNonNullElse(
          Main.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public String[] getVersion() {
      return new String[] {"precept " + number()};
    }
  }

  private Main() {}

  /** Runs the command, and exits with its code. */
  public static void main(String[] arguments) {
    Charset charset = Terminal.charset();
    System.exit(
        run(
            new PrintWriter(System.out, false, charset),
            new PrintWriter(System.err, true, charset),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .setExecutionExceptionHandler((thrown, command, parsed) -> refuse(thrown, err))
          .execute(arguments);
    } catch (OutOfMemoryError full) {
      return refuse(
          new BadInputException("out of memory; give Java more, as in java -Xmx2g -jar ..."), err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** A failure must not exit as findings do. */
  private static int refuse(Exception thrown, PrintWriter err) {
    if (thrown instanceof BadInputException || thrown instanceof PolicyException) {
      err.println("precept: " + Text.printable(String.valueOf(thrown.getMessage())));
    } else {
      err.println("precept: Precept itself failed; please report this as a bug");
      thrown.printStackTrace(err);
    }
    return BAD_INPUT;
  }
}
