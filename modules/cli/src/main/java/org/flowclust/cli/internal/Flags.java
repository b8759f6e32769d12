package org.flowclust.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flowclust.FlowClustException;
import org.flowclust.internal.methods.Methods;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command line, split into flags and their texts. */
final class Flags {
  /** The flags, beside the settings, that say how to read a file. */
  static final List<String> READING =
      List.of(
          "format",
          "nodes",
          "sheet",
          "separator",
          "encoding",
          "decimal",
          "header",
          "comments",
          "source",
          "target",
          "two-mode",
          "labels",
          "compare-column",
          "enrich-column");

  /** The switches that each leave a part out of the pictures. */
  static final List<String> PLAINER = List.of("no-outlines", "no-names", "no-legend");

  private final ParseResult parsed;

  private Flags(ParseResult parsed) {
    this.parsed = parsed;
  }

  static Flags parse(String... arguments) {
    // All values are text, and loading the converters for dates and SQL slows the start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
    CommandSpec spec = CommandSpec.create().name("flowclust");
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.addPositional(
        PositionalParamSpec.builder().index("0").arity("0..1").type(String.class).build());
    spec.addOption(
        OptionSpec.builder("-o", "--output").type(List.class).paramLabel("FILE").build());
    for (String name : List.of("--cluster-table", "--cluster-graph")) {
      spec.addOption(OptionSpec.builder(name).type(List.class).paramLabel("FILE").build());
    }
    spec.addOption(OptionSpec.builder("-h", "--help").build());
    spec.addOption(OptionSpec.builder("-V", "--version").build());
    spec.addOption(OptionSpec.builder("-q", "--quiet").build());
    spec.addOption(OptionSpec.builder("--all-columns").build());
    spec.addOption(OptionSpec.builder("--abc").build());
    spec.addOption(valued("--output-format"));
    for (String key : PLAINER) {
      spec.addOption(OptionSpec.builder("--" + key).build());
    }
    spec.addOption(valued("-a", "--algorithm"));
    spec.addOption(valued("--compare"));
    spec.addOption(valued("--enrich"));
    for (String key : READING) {
      spec.addOption(valued("--" + key));
    }
    for (Parameter<?> parameter : Methods.parameters().values()) {
      spec.addOption(flagOf(parameter));
    }
    try {
      return new Flags(new CommandLine(spec).parseArgs(MclHabits.translate(arguments, spec)));
    } catch (CommandLine.ParameterException e) {
      throw new FlowClustException(
          FlowClustException.Reason.BAD_INPUT,
          explain(e) + " Run flowclust --help for the options.",
          e);
    }
  }

  private static String explain(CommandLine.ParameterException fault) {
    if (!(fault instanceof CommandLine.UnmatchedArgumentException)) {
      return fault.getMessage() + ".";
    }
    CommandLine.UnmatchedArgumentException unmatched =
        (CommandLine.UnmatchedArgumentException) fault;
    String word = Text.quoted(unmatched.getUnmatched().get(0));
    if (!unmatched.isUnknownOption()) {
      return "There can be only one input, and "
          + word
          + " is a second. Put -o before an output, and quotes around a name with spaces.";
    }
    List<String> similar = unmatched.getSuggestions();
    return "There is no option "
        + word
        + "."
        + (similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?");
  }

  /** A switch stands alone, and "--switch=false" turns off one that is on by default. */
  private static OptionSpec flagOf(Parameter<?> parameter) {
    String name = "--" + parameter.key();
    String[] names =
        parameter.shortFlag().isEmpty()
            ? new String[] {name}
            : new String[] {parameter.shortFlag().get(), name};
    return parameter.isSwitch() ? OptionSpec.builder(names).build() : valued(names);
  }

  private static OptionSpec valued(String... names) {
    return OptionSpec.builder(names).type(String.class).paramLabel("VALUE").build();
  }

  /** Returns the answer to --help or --version, if one of them was given. */
  Optional<String> answer() {
    if (has("help")) {
      return Optional.of(Help.text());
    }
    return has("version")
        ? Optional.of("FlowClust " + Main.class.getPackage().getImplementationVersion() + "\n")
        : Optional.empty();
  }

  /** Returns the long name of every flag. */
  List<String> names() {
    return parsed.commandSpec().options().stream()
        .map(OptionSpec::longestName)
        .collect(Collectors.toList());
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
    return files("output");
  }

  /** Returns all files given for a flag that may repeat. */
  List<String> files(String key) {
    return parsed.matchedOptionValue("--" + key, List.of());
  }
}
