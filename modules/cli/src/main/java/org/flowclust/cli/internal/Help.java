package org.flowclust.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.methods.Methods;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Section;

/** The text of --help. The lines on methods and settings come from their declarations. */
final class Help {
  private static final int WIDTH = 80;
  private static final int INDENT = 25;

  private Help() {}

  static String text() {
    StringBuilder methods = new StringBuilder();
    for (Method method : Methods.all()) {
      methods.append(entry("      " + method.name(), method.purpose()));
    }
    return template()
        .replace("{methods}\n", methods)
        .replace("{goal}\n", common(Section.GOAL))
        .replace("{result}\n", common(Section.RESULT))
        .replace("{weights}\n", common(Section.WEIGHTS) + common(Section.EDGES))
        .replace("{own}\n", own())
        .replace("{run}\n", common(Section.METHOD) + common(Section.RUN));
  }

  private static String template() {
    try (InputStream help = Objects.requireNonNull(Help.class.getResourceAsStream("help.txt"))) {
      return new String(help.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Lists a section's settings that are no method's own. */
  private static String common(Section section) {
    Set<Parameter<?>> own = new HashSet<>();
    Methods.all().forEach(method -> own.addAll(method.parameters()));
    StringBuilder lines = new StringBuilder();
    for (Parameter<?> parameter : Methods.parameters().values()) {
      if (parameter.section() == section && !own.contains(parameter)) {
        lines.append(entry(parameter));
      }
    }
    return lines.toString();
  }

  /** Lists the methods' own settings, each once, under the methods that have it. */
  private static String own() {
    Map<String, List<String>> owners = new LinkedHashMap<>();
    for (Method method : Methods.all()) {
      for (Parameter<?> parameter : method.parameters()) {
        owners.computeIfAbsent(entry(parameter), line -> new ArrayList<>()).add(method.name());
      }
    }
    Map<List<String>, String> groups = new LinkedHashMap<>();
    owners.forEach((line, names) -> groups.merge(names, line, String::concat));
    StringBuilder lines = new StringBuilder();
    groups.forEach(
        (names, group) -> lines.append("For " + String.join(", ", names) + ":\n" + group + "\n"));
    return lines.toString();
  }

  private static String entry(Parameter<?> parameter) {
    String flags = parameter.shortFlag().map(flag -> "  " + flag + ", ").orElse("      ");
    return entry(
        (flags + "--" + parameter.key() + " " + parameter.operand()).stripTrailing(),
        parameter.usage());
  }

  private static String entry(String name, String words) {
    StringBuilder lines = new StringBuilder();
    String line = name;
    if (line.length() >= INDENT) {
      lines.append(line).append('\n');
      line = "";
    }
    line += " ".repeat(INDENT - 1 - line.length());
    for (String word : words.split(" ")) {
      if (line.length() + 1 + word.length() > WIDTH) {
        lines.append(line).append('\n');
        line = " ".repeat(INDENT - 1);
      }
      line += " " + word;
    }
    return lines.append(line).append('\n').toString();
  }
}
