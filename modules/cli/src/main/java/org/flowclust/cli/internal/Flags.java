package org.flowclust.cli.internal;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.flowclust.FlowClustException;
import org.flowclust.internal.run.Option;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command line, split into flags and their texts. */
final class Flags {
  private final ParseResult parsed;

  private Flags(ParseResult parsed) {
    this.parsed = parsed;
  }

  static Flags parse(String... arguments) {
    // picocli's converters for dates and SQL cost a tenth of a small run, and all values are text.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
    CommandSpec spec = CommandSpec.create().name("flowclust");
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.addPositional(
        PositionalParamSpec.builder().index("0").arity("0..1").type(String.class).build());
    spec.addOption(OptionSpec.builder("-o", "--output").type(List.class).build());
    spec.addOption(OptionSpec.builder("-h", "--help").build());
    spec.addOption(OptionSpec.builder("-V", "--version").build());
    spec.addOption(OptionSpec.builder("-q", "--quiet").build());
    spec.addOption(valued("-a", "--algorithm"));
    for (Option option : Option.values()) {
      spec.addOption(flagOf(option));
    }
    try {
      return new Flags(new CommandLine(spec).parseArgs(arguments));
    } catch (CommandLine.ParameterException e) {
      throw new FlowClustException(
          FlowClustException.Reason.BAD_INPUT,
          e.getMessage() + ". Run flowclust --help for the options.",
          e);
    }
  }

  private static OptionSpec flagOf(Option option) {
    String name = "--" + option.key();
    switch (option) {
      case NO_WEIGHTS:
        return OptionSpec.builder(name).build();
      case CLUSTERS:
        return valued("-k", name);
      case INFLATION:
        return valued("-I", name);
      default:
        return valued(name);
    }
  }

  private static OptionSpec valued(String... names) {
    return OptionSpec.builder(names).type(String.class).build();
  }

  /** Answers --help or --version, and returns whether one of them was given. */
  boolean answer(OutputStream out) {
    PrintWriter writer = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    if (has("help")) {
      parsed.commandSpec().commandLine().usage(writer);
    } else if (has("version")) {
      writer.println("FlowClust " + Main.class.getPackage().getImplementationVersion());
    }
    writer.flush();
    return has("help") || has("version");
  }

  Optional<String> input() {
    return Optional.ofNullable(parsed.matchedPositionalValue(0, null));
  }

  boolean has(String key) {
    return parsed.hasMatchedOption("--" + key);
  }

  /** Returns the last text given for a flag. */
  Optional<String> text(String key) {
    Object value = parsed.matchedOptionValue("--" + key, null);
    return Optional.ofNullable(value).map(Object::toString);
  }

  List<String> outputs() {
    return parsed.matchedOptionValue("--output", List.of());
  }
}
