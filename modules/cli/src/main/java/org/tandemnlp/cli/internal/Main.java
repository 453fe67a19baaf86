package org.tandemnlp.cli.internal;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0, with 1 after a failure, and with 2 after a wrong call. */
@Command(
    name = "tandem",
    description = "Learns to turn sentences into a formal language.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    footer = {
      "%nExamples:",
      "  tandem parse --example coach \"Player 5 should always mark opponent 10\"",
      "  tandem learn --corpus pairs.tsv --out my.model",
      "  tandem help learn"
    })
public final class Main {
  /** In the order of the help. */
  private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("learn", LearnCommand.class);
    COMMANDS.put("parse", ParseCommand.class);
    COMMANDS.put("say", SayCommand.class);
    COMMANDS.put("evaluate", EvaluateCommand.class);
    COMMANDS.put("batch", BatchCommand.class);
    COMMANDS.put("serve", ServeCommand.class);
    COMMANDS.put("mentions", MentionsCommand.class);
    COMMANDS.put("rules", RulesCommand.class);
    COMMANDS.put("grammar", GrammarCommand.class);
    COMMANDS.put("help", CommandLine.HelpCommand.class);
    COMMANDS.put("syntax", SyntaxCommand.class);
    COMMANDS.put("transfer", TransferCommand.class);
    COMMANDS.put("unl", UnlCommand.class);
  }

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] arguments) {
    System.exit(run(Console.system(), arguments));
  }

  static int run(Console console, String... arguments) {
    CommandLine commands = commands(console, arguments.length == 0 ? "help" : arguments[0]);
    commands
        .setOut(console.out())
        .setErr(console.err())
        // A sentence may start with @.
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, given) -> wrongCall(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, console));
    try {
      int status = commands.execute(arguments);
      return status == 0 && console.out().checkError()
          ? failure(new InputException("Cannot write the results to standard output."), console)
          : status;
    } catch (OutOfMemoryError | StackOverflowError e) {
      return failure(e, console);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  /** Building a command takes time, so the others are left out when one is called. */
  static CommandLine commands(Console console, String called) {
    CommandLine commands = new CommandLine(new Main(console));
    if (COMMANDS.containsKey(called) && !called.equals("help")) {
      commands.addSubcommand(COMMANDS.get(called));
    } else {
      COMMANDS.values().forEach(commands::addSubcommand);
    }
    return commands;
  }

  Console console() {
    return console;
  }

  private static int wrongCall(ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println(e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  static int failure(Throwable problem, Console console) {
    if (problem instanceof InputException) {
      String.valueOf(problem.getMessage())
          .lines()
          .map(Faults::shortened)
          .forEach(console.err()::println);
    } else if (problem instanceof OutOfMemoryError) {
      console.err().println("Out of memory. Give Java more, as in TANDEM_OPTS=-Xmx4g.");
    } else if (Boolean.getBoolean("tandem.trace")) {
      problem.printStackTrace(console.err());
    } else {
      Throwable cause = problem;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      console
          .err()
          .println(
              "Internal error: "
                  + cause
                  + ". Please report it; TANDEM_OPTS=-Dtandem.trace=true shows where it arose.");
    }
    return 1;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"tandem " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
