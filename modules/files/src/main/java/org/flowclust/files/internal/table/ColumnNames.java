package org.flowclust.files.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.internal.text.Text;

/** The names that people give to columns, compared without case, spaces or punctuation. */
public final class ColumnNames {
  /** Pairs of words for the two ends, the surest first. */
  private static final String[][] ENDS = {
    {"source", "target"},
    {"from", "to"},
    {"src", "dst"},
    {"src", "dest"},
    {"src", "tgt"},
    {"src", "trg"},
    {"source", "destination"},
    {"source", "dest"},
    {"origin", "destination"},
    {"origin", "dest"},
    {"sender", "receiver"},
    {"sender", "recipient"},
    {"ego", "alter"},
    {"bait", "prey"},
    {"parent", "child"},
    {"head", "tail"},
    {"start", "end"},
    {"citing", "cited"},
    {"query", "subject"},
    {"query", "target"},
    {"query", "hit"}
  };

  /** What may stand around such a word, as in FromNodeId. */
  private static final String[] FILLERS = {"", "id", "node", "nodeid", "name", "label"};

  /**
   * Words that are numbered for the two ends, as in protein1 and protein2, or gene A and gene B.
   */
  private static final String[] STEMS = {
    "node",
    "vertex",
    "id",
    "protein",
    "gene",
    "interactor",
    "officialsymbolinteractor",
    "idsinteractor",
    "name",
    "actor",
    "author",
    "person",
    "user",
    "item",
    "word",
    "character",
    "participant"
  };

  public static final Set<String> ROW_NUMBERS = Set.of("", "unnamed0", "index");

  private ColumnNames() {}

  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  public static List<String> keys(List<String> names) {
    List<String> keys = new ArrayList<>();
    for (String name : names) {
      keys.add(key(name));
    }
    return keys;
  }

  /** Returns the columns of the source and the target, or nothing if the names do not tell. */
  public static int[] ends(List<String> names) {
    List<String> keys = keys(names);
    if (keys.size() < 2 || !hasWord(keys)) {
      return new int[0];
    }
    List<String[]> pairs = new ArrayList<>();
    for (String[] pair : ENDS) {
      for (String filler : FILLERS) {
        pairs.add(new String[] {pair[0] + filler, pair[1] + filler});
        pairs.add(new String[] {filler + pair[0], filler + pair[1]});
      }
    }
    for (String stem : STEMS) {
      pairs.add(new String[] {stem + "1", stem + "2"});
      pairs.add(new String[] {stem + "a", stem + "b"});
    }
    for (String[] pair : pairs) {
      if (keys.contains(pair[0]) && keys.contains(pair[1])) {
        return new int[] {keys.indexOf(pair[0]), keys.indexOf(pair[1])};
      }
    }
    return new int[0];
  }

  private static boolean hasWord(List<String> keys) {
    for (String key : keys) {
      if (key.length() > 2
          && Character.isLetter(key.charAt(0))
          && Character.isLetter(key.charAt(1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the place among the keys of the first wanted one that is there, or −1. */
  public static int firstOf(List<String> wanted, List<String> keys) {
    return wanted.stream().mapToInt(keys::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  /** Returns whether a name is one such as "userId", "edge_id" or "SUID". */
  public static boolean isId(String name) {
    return key(name).endsWith("id") && !Set.of("paid", "bid", "aid").contains(key(name))
        || key(name).startsWith("entrez")
        || List.of(name.toLowerCase(Locale.ROOT).replace('_', ' ').split(" ")).contains("id");
  }

  /** Returns whether a cell is what a spreadsheet shows for a failed formula. */
  public static boolean isSpreadsheetError(String cell) {
    return cell.equals("#N/A")
        || cell.startsWith("#") && (cell.endsWith("!") || cell.equals("#NAME?"));
  }

  /** Returns the column that the user means by a name or by a number from 1. */
  public static int find(
      String wanted, List<String> names, int width, String flag, Remarks remarks) {
    int found = names.indexOf(wanted);
    if (found < 0 && !key(wanted).isEmpty()) {
      found = keys(names).indexOf(key(wanted));
    }
    if (found < 0 && wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= width) {
      found = Integer.parseInt(wanted) - 1;
    }
    if (found < 0) {
      List<String> shown = new ArrayList<>();
      for (String name : names.subList(0, Math.min(names.size(), 20))) {
        shown.add(Text.quoted(name));
      }
      throw remarks.refusal(
          "There is no column "
              + Text.quoted(wanted)
              + ". Give "
              + flag
              + " a number from 1 to "
              + width
              + (names.isEmpty()
                  ? ", since the file has no header."
                  : ", or one of " + String.join(", ", shown) + "."));
    }
    return found;
  }

  /** Returns a column as a message names it: by its name if it has one, or else by its number. */
  public static String shown(List<String> names, int column) {
    return "column "
        + (column < names.size() && !names.get(column).isEmpty()
            ? Text.quoted(names.get(column))
            : column + 1);
  }
}
