package org.flowclust.render.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.flowclust.Settings;
import org.flowclust.internal.Bridge;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.text.Text;

/** A run's settings as a command that is safe to paste into a Unix shell. */
final class CommandLine {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./+,-]+");

  /** No path is longer, and a longer column name would swamp the report. */
  private static final int LONGEST_WORD = 4096;

  /** A longer part may be broken between lines. */
  private static final int LONGEST_UNBROKEN = 50;

  private final List<String> words = new ArrayList<>();

  CommandLine(String input, Settings settings) {
    words.add("./flowclust");
    words.add(quote(!input.equals("-") && isSpecial(input) ? "./" + input : input));
    option("algorithm", Text.word(settings.algorithm()));
    Values values = Bridge.values(settings).with(Common.THREADS, null);
    values
        .changed()
        .forEach(
            (key, value) -> {
              if (!values.declared(key).orElseThrow().isSwitch()) {
                option(key, value);
              } else {
                words.add("--" + key + (Boolean.parseBoolean(value) ? "" : "=false"));
              }
            });
  }

  /** Adds an option, unless it is there already. */
  void option(String key, String value) {
    String word = "--" + key + (isSpecial(value) ? "=" : " ") + quote(value);
    if (!words.contains(word)) {
      words.add(word);
    }
  }

  /** Returns whether the command would take a word for an option, or for a file of options. */
  private static boolean isSpecial(String word) {
    return word.startsWith("-") || word.startsWith("@");
  }

  static String quote(String word) {
    if (word.length() > LONGEST_WORD) {
      return "NAME_TOO_LONG_TO_SHOW";
    }
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    if (!word.contains("  ") && word.codePoints().allMatch(CommandLine::survivesCopying)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // HTML cannot carry these characters, so spell out their bytes.
    StringBuilder spelled = new StringBuilder("$'");
    for (byte unit : word.getBytes(StandardCharsets.UTF_8)) {
      if (unit > 0 && Character.isLetterOrDigit(unit)) {
        spelled.append((char) unit);
      } else {
        spelled.append('\\').append(Integer.toOctalString(0x200 | unit & 0xFF).substring(1));
      }
    }
    return spelled.append('\'').toString();
  }

  /** Gephi's viewer copies a no-break space as a space, and mangles what lies above U+FFFF. */
  private static boolean survivesCopying(int character) {
    return Html.shows(character) && character != '\u00A0' && Character.isBmpCodePoint(character);
  }

  /** Writes the command so that no line ends between the dashes of a flag. */
  void write(Html html) {
    html.open("div", "command");
    String space = "";
    for (String word : words) {
      html.text(space);
      if (word.length() <= LONGEST_UNBROKEN) {
        html.unbroken(word);
      } else {
        html.text(word);
      }
      space = " ";
    }
    html.markup("</div>");
  }
}
