package dev.corefit.cli;

import dev.corefit.Corefit;
import dev.corefit.Status;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.function.BooleanSupplier;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code corefit} command. */
public final class Main {
  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] args) {
    trimLibraries();
    // System.out would swallow a failed write.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(args, out, System.err, ProgressLine::standardErrorIsTerminal));
  }

  /** Turns off what would slow the start. These settings reach the whole process. */
  static void trimLibraries() {
    // Each flag brings its own converter, so picocli need not look for others by reflection.
    System.setProperty("picocli.converters.excludes", ".*");
    System.setProperty("picocli.disable.closures", "true");
    // FreeMarker would otherwise start java.util.logging, and has nothing to log.
    System.setProperty("org.freemarker.loggerLibrary", "none");
    // It would also load the table of time zones, and nothing here has a date.
    TimeZone.setDefault(new SimpleTimeZone(0, "UTC"));
  }

  /** Runs one command line, writes UTF-8 to the streams, and returns the exit status. */
  public static int run(String[] args, OutputStream out, OutputStream err) {
    return run(args, out, err, () -> false);
  }

  private static int run(
      String[] args, OutputStream out, OutputStream err, BooleanSupplier errIsTerminal) {
    return new Main(new Console(out, err, errIsTerminal)).execute(args);
  }

  private int execute(String... args) {
    try {
      CommandLine parser = new CommandLine(root(args));
      ParseResult parsed = parser.parseArgs(args.length == 0 ? new String[] {"--help"} : args);
      // picocli lets --help excuse any fault, but there is no help for an unknown command.
      if (!parsed.unmatched().isEmpty() && !args[0].startsWith("-")) {
        throw new UnmatchedArgumentException(parser, parsed.unmatched());
      }
      for (CommandLine command : parsed.asCommandLineList()) {
        if (command.isUsageHelpRequested() || command.isVersionHelpRequested()) {
          return help(command, /* asked= */ args.length > 0);
        }
      }
      return new CommandLine.RunLast().execute(parsed);
    } catch (ParameterException e) {
      console.error(describe(e));
      console.err("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.\n");
      return Status.INVALID.exitCode();
    } catch (IOException | RuntimeException | Error e) {
      report(e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e);
      return Status.ERROR.exitCode();
    }
  }

  private CommandSpec root(String[] args) {
    Command bare =
        new Command(
            () -> {
              throw new Command.UsageException("the command must come first");
            });
    CommandSpec root = bare.build().name("corefit");
    root.addOption(OptionSpec.builder("-V", "--version").versionHelp(true).build());
    Commands commands = new Commands(console);
    // Where the command is known, building the others would only slow the start.
    if (args.length > 0 && Commands.NAMES.contains(args[0])) {
      return root.addSubcommand(args[0], commands.named(args[0]).build());
    }
    for (String name : Commands.NAMES) {
      root.addSubcommand(name, commands.named(name).build());
    }
    List<String> about = new ArrayList<>();
    Command help =
        new Command(() -> about.isEmpty() ? execute("--help") : execute(about.get(0), "--help"));
    help.operands("COMMAND", "0..1", name -> name, about::addAll);
    return root.addSubcommand("help", help.build());
  }

  /** Prints the version or the usage. Unless the user asked for it, that is a usage fault. */
  private int help(CommandLine command, boolean asked) throws IOException {
    command.setResourceBundle(ResourceBundle.getBundle("dev.corefit.cli.help", Locale.ROOT));
    String usage = command.getUsageMessage(Help.Ansi.OFF).replace("\r\n", "\n");
    if (!asked) {
      console.err(usage);
      return Status.INVALID.exitCode();
    }
    console.out(command.isVersionHelpRequested() ? "corefit " + Corefit.version() + "\n" : usage);
    return Status.PASSED.exitCode();
  }

  private void report(Throwable failure) {
    if (failure instanceof IOException) {
      // A reader that has seen enough, such as head, needs no message.
      if (!"Broken pipe".equals(failure.getMessage())) {
        console.error("cannot write to standard output: " + failure.getMessage());
      }
    } else if (failure instanceof OutOfMemoryError) {
      console.error("out of memory; give Java a larger heap, as in COREFIT_OPTS=-Xmx2g");
    } else {
      console.error("internal failure (" + failure + "); please report it, with the input");
      console.trace(failure);
    }
  }

  private static String describe(ParameterException e) {
    if (e.getCause() instanceof TypeConversionException refusal) {
      ArgSpec argument = e.getArgSpec();
      String name =
          argument instanceof OptionSpec flag ? flag.longestName() : argument.paramLabel();
      return name + " is " + refusal.getMessage();
    }
    if (!(e instanceof UnmatchedArgumentException unmatched)) {
      return String.valueOf(e.getMessage());
    }
    String first = unmatched.getUnmatched().get(0);
    boolean atRoot = e.getCommandLine().getParent() == null;
    if (!unmatched.isUnknownOption()) {
      return atRoot
          ? "unknown command '" + first + "'; give one of " + String.join(", ", Commands.NAMES)
          : "unexpected argument '" + first + "'";
    }
    String unknown = "unknown option '" + first + "'";
    List<String> near = unmatched.getSuggestions();
    if (!near.isEmpty()) {
      return unknown + "; did you mean " + String.join(" or ", near) + "?";
    }
    return atRoot ? unknown + "; a command's options come after the command" : unknown;
  }
}
