package org.upstate.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.upstate.cli.output.Terminal;
import org.upstate.engine.Numbers;
import org.upstate.engine.Threads;
import org.upstate.engine.UpstateException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code upstate} command. Results go to standard output, all else to standard error. */
@Command(
    name = "upstate",
    mixinStandardHelpOptions = true,
    description = "Reliability of multi-state systems whose rates are only roughly known.")
public final class Upstate {
  private static final int REFUSED = 1;
  private static final int MISUSED = 2;
  private static final int FAULT = 70;
  private static final int INTERRUPTED = 130;

  private Upstate() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Terminal terminal = new Terminal(writer(FileDescriptor.err), Terminal.isWatched());
    System.exit(execute(writer(FileDescriptor.out), terminal, args));
  }

  /** Runs a command line, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return execute(out, new Terminal(err, false), args);
  }

  private static int execute(PrintWriter out, Terminal terminal, String... args) {
    try {
      return Threads.allCores()
          .call(
              () -> {
                dispatch(out, terminal, args);
                return out.checkError()
                    ? fail(terminal, REFUSED, "Cannot write to standard output.")
                    : 0;
              });
    } catch (ParameterException misuse) {
      String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
      return fail(terminal, MISUSED, misuse.getMessage() + ". See `" + command + " --help`.");
    } catch (UpstateException | InvalidPathException refusal) {
      return fail(terminal, REFUSED, String.valueOf(refusal.getMessage()));
    } catch (CancellationException interrupted) {
      return fail(terminal, INTERRUPTED, "The run was interrupted.");
    } catch (OutOfMemoryError full) {
      return fail(
          terminal,
          REFUSED,
          "Java ran out of memory at "
              + Numbers.count(Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Make the job smaller, or allow more, as in JAVA_OPTS=-Xmx8g or java -Xmx8g.");
    } catch (RuntimeException | StackOverflowError | LinkageError | InternalError fault) {
      String where =
          Arrays.stream(fault.getStackTrace()).findFirst().map(frame -> " in " + frame).orElse("");
      return fail(
          terminal,
          FAULT,
          "Upstate or its Java runtime failed; the input is not to blame: " + fault + where);
    }
  }

  private static void dispatch(PrintWriter out, Terminal terminal, String... args) {
    CommandLine line =
        new CommandLine(new Upstate())
            .addSubcommand(new RunCommand(out, terminal))
            .addSubcommand(new NodeCommand(out, terminal))
            .addSubcommand(new NodesCommand(out))
            .setExpandAtFiles(false)
            .setOut(out);
    line.getCommandSpec().version(version());
    ParseResult parsed = line.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return;
    }
    if (!parsed.hasSubcommand()) {
      throw new ParameterException(line, "Name a command: run, node or nodes");
    }
    ((Runnable) parsed.subcommand().commandSpec().userObject()).run();
  }

  static String version() {
    String version = Upstate.class.getPackage().getImplementationVersion();
    return "Upstate " + Objects.toString(version, "(unpackaged)");
  }

  private static int fail(Terminal terminal, int status, String message) {
    terminal.say("Error: " + message);
    return status;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
