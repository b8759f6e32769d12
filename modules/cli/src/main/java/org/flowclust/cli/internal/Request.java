package org.flowclust.cli.internal;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.Merge;
import org.flowclust.Settings;
import org.flowclust.cli.internal.input.Dataset;
import org.flowclust.cli.internal.input.NodeLabels;
import org.flowclust.cli.internal.output.Format;
import org.flowclust.cli.internal.output.Outputs;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Separator;
import org.flowclust.internal.Bridge;
import org.flowclust.internal.methods.Methods;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.Confidence;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.picture.Overlay;
import org.jspecify.annotations.Nullable;

/** What the user asked for. Every value and path is checked before anything is read. */
final class Request {
  private static final String[] TABLES = {"compare", "enrich"};

  /** A flag's value of yes or no. */
  private enum Answer {
    YES,
    NO
  }

  final String input;
  final Source source;
  final Settings settings;
  final Outputs outputs;
  final boolean quiet;

  private final Flags flags;

  private final Dialect dialect = new Dialect();

  Request(Flags flags, InputStream standardInput) {
    this.flags = flags;

    quiet = flags.has("quiet");
    input = flags.input().orElse("");
    if (input.isEmpty()) {
      throw refusal(
          "No input was named. Name a graph file, or - for standard input. Run flowclust --help for"
              + " examples.");
    }
    readDialect();
    InputForm form = choice("format", InputForm.class);
    source =
        new Source(
            input, form == null && flags.has("abc") ? InputForm.ABC : form, dialect, standardInput);
    Settings given = settings();
    List<Path> inputs = new ArrayList<>();
    Source.existing(input).ifPresent(inputs::add);
    flags.text("labels").flatMap(Source::existing).ifPresent(inputs::add);
    flags.text("nodes").flatMap(Source::existing).ifPresent(inputs::add);
    for (String table : TABLES) {
      if (flags.has(table)) {
        flags.text(table).flatMap(Source::existing).ifPresent(inputs::add);
      } else if (flags.has(table + "-column")) {
        throw refusal(
            "--"
                + table
                + "-column chooses a column of the table that --"
                + table
                + " names. Give that too.");
      }
    }
    if (flags.has("no-weights") && flags.has("weight")) {
      throw refusal("--weight and --no-weights contradict each other. Give one of them.");
    }
    outputs =
        new Outputs(
            flags.outputs(), inputs, choice("output-format", Format.class), flags.has("abc"));
    outputs.addClusterFiles(flags.files("cluster-table"), flags.files("cluster-graph"), inputs);
    // Only now is the input looked at, which may wait for a pipe.
    refuseIdleFlags();
    settings =
        source.form().repeatsEdges() && !flags.has(Common.MERGE.key())
            ? given.withMerge(Merge.MAX)
            : given;
    for (String key : Flags.PLAINER) {
      if (flags.has(key) && !outputs.havePicture()) {
        throw refusal(
            "--" + key + " is for pictures. Add an output such as -o graph.pdf, or leave it out.");
      }
    }
  }

  /** Returns the parts that the pictures should not have. */
  Set<Overlay.Part> unwantedParts() {
    return Flags.PLAINER.stream()
        .filter(flags::has)
        .map(key -> Text.constant(Overlay.Part.class, key.substring("no-".length())))
        .collect(Collectors.toSet());
  }

  /** A flag that nothing would read is a misunderstanding, which the user should hear of. */
  private void refuseIdleFlags() {
    if (flags.has("sheet") && source.form() != InputForm.EXCEL) {
      throw refusal("--sheet is for an Excel workbook. Leave it out, or give --format excel.");
    }
    if (flags.has("labels") && source.form() != InputForm.MCI) {
      throw refusal(
          "--labels names the nodes of mcl's native matrix, and the input is none. Leave it out.");
    }
    if (flags.has("nodes") && source.form().isGephis()) {
      throw refusal(
          "--nodes joins a table to any input but GEXF and projects. Join it in Gephi, with Import"
              + " Spreadsheet in the Data Laboratory.");
    }
    if (Boolean.TRUE.equals(dialect.twoMode) && !source.form().mayBeTwoMode()) {
      throw refusal(
          "--two-mode is for edge lists and matrices, and the input is neither. Leave it out.");
    }
    boolean anyTable =
        source.form().isTable()
            || source.form() == InputForm.CYTOSCAPE
            || flags.has("nodes")
            || flags.has("compare")
            || flags.has("enrich");
    for (String key : List.of("separator", "decimal", "header", "comments", "source", "target")) {
      if (flags.has(key) && !anyTable) {
        throw refusal(
            "--"
                + key
                + " is for edge lists and tables, and the input is read as "
                + Text.word(source.form())
                + ". Leave it out, or give --format edges.");
      }
    }
  }

  Dataset read(Monitor monitor) {
    return Dataset.read(source, settings, outputs.needGephi(), monitor);
  }

  /** Reads the column or table that a flag names, if it was given. */
  @Nullable NodeLabels labels(String flag, Dataset dataset) {
    return !flags.has(flag)
        ? null
        : new NodeLabels(
            flag,
            flags.text(flag).orElseThrow(),
            flags.text(flag + "-column").orElse(null),
            dataset,
            source);
  }

  /**
   * Returns whether the node table should have a further column, such as a figure for each node.
   */
  boolean wantsColumn(String name) {
    return flags.has("all-columns")
        || name.equals(Confidence.OF_NODE.name())
            && Bridge.values(settings).get(Assurance.CONFIDENCE);
  }

  /** Returns the flags beside the settings that a repeat of this run needs. */
  Map<String, String> readingFlags() {
    Map<String, String> given = new LinkedHashMap<>();
    for (String key : Flags.READING) {
      if (flags.has(key)) {
        given.put(key, flags.text(key).orElseThrow());
      }
    }
    if (flags.has("abc")) {
      given.putIfAbsent("format", Text.word(InputForm.ABC));
    }
    if (source.form().repeatsEdges()) {
      // This form has a default of its own, whatever the file's name.
      given.put(Common.MERGE.key(), Text.word(settings.merge()));
    }
    return given;
  }

  private Settings settings() {
    Algorithm algorithm = choice("algorithm", Algorithm.class);
    Settings chosen = Settings.of(algorithm == null ? Algorithm.MLR_MCL : algorithm);
    for (String key : Methods.parameters().keySet()) {
      Settings before = chosen;
      if (flags.has(key)) {
        chosen = value(key, text -> before.with(key, text)).orElseThrow();
      }
    }
    return chosen;
  }

  private void readDialect() {
    dialect.separator =
        flags.has("separator") ? value("separator", Request::separator).orElseThrow() : null;
    dialect.encoding =
        flags.has("encoding") ? value("encoding", Request::encoding).orElseThrow() : null;
    dialect.decimal = choice("decimal", Dialect.Decimal.class);
    dialect.header = answer("header");
    dialect.comments = answer("comments");
    dialect.twoMode = answer("two-mode");
    dialect.sheet = flags.text("sheet").orElse(null);
    dialect.nodes = flags.text("nodes").orElse(null);
    dialect.labels = flags.text("labels").orElse(null);
    dialect.source = flags.text("source").orElse(null);
    dialect.target = flags.text("target").orElse(null);
  }

  private static Separator separator(String text) {
    for (Separator separator : Separator.values()) {
      if (text.replace("\\t", "\t").equals(String.valueOf(separator.mark()))) {
        return separator;
      }
    }
    return Text.constant(Separator.class, text);
  }

  private static Charset encoding(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Text.quoted(text)
              + " is not an encoding. Give one such as UTF-8, windows-1251, MacRoman or Shift_JIS.",
          e);
    }
  }

  private @Nullable Boolean answer(String key) {
    Answer answer = choice(key, Answer.class);
    return answer == null ? null : answer == Answer.YES;
  }

  private <E extends Enum<E>> @Nullable E choice(String key, Class<E> type) {
    return value(key, text -> Text.constant(type, text)).orElse(null);
  }

  private <T> Optional<T> value(String key, Function<String, T> parser) {
    try {
      return flags.text(key).map(parser);
    } catch (IllegalArgumentException e) {
      throw refusal("--" + key + ": " + e.getMessage());
    }
  }

  private static FlowClustException refusal(String message) {
    return new FlowClustException(FlowClustException.Reason.BAD_INPUT, message);
  }
}
