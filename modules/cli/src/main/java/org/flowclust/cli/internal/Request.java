package org.flowclust.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.Merge;
import org.flowclust.Settings;
import org.flowclust.internal.run.Option;

/** What the user asked for, checked. */
final class Request {
  final String input;
  final Settings settings;
  final List<String> outputs;
  final boolean quiet;

  Request(Flags flags) {
    input =
        flags
            .input()
            .orElseThrow(
                () ->
                    new FlowClustException(
                        FlowClustException.Reason.BAD_INPUT,
                        "No input was named. Name a graph file, or - for standard input. Run"
                            + " flowclust --help for examples."));
    settings = settings(flags, input);
    outputs = flags.outputs();
    quiet = flags.has("quiet");
  }

  private static Settings settings(Flags flags, String input) {
    Settings settings =
        Settings.of(
            value(flags, "algorithm", text -> Option.choice(Algorithm.class, text))
                .orElse(Algorithm.MLR_MCL));
    if (input.endsWith(".abc")) {
      settings = settings.withMerge(Merge.MAX);
    }
    for (Option option : Option.values()) {
      Settings before = settings;
      settings = value(flags, option.key(), text -> option.applyTo(before, text)).orElse(before);
    }
    return settings;
  }

  private static <T> Optional<T> value(Flags flags, String key, Function<String, T> parser) {
    try {
      return flags.text(key).map(parser);
    } catch (IllegalArgumentException e) {
      throw new FlowClustException(
          FlowClustException.Reason.BAD_INPUT, "--" + key + ": " + e.getMessage(), e);
    }
  }
}
