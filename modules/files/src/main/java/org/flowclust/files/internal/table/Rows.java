package org.flowclust.files.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.flowclust.FlowClustException;
import org.flowclust.files.internal.stream.Encoding;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.stream.Unpacker;
import org.flowclust.internal.text.Text;

/**
 * Splits a stream into rows of fields, as ranges of one buffer, so that a row allocates nothing.
 * The buffer always holds the longest row allowed, so splitting never has to wait for bytes.
 */
public final class Rows {
  public static final int LONGEST_ROW = 1 << 20;
  public static final int MOST_COLUMNS = 1 << 16;

  /** A file that is shorter than this gets a buffer of its own size. */
  private static final int SMALL_FILE = 1 << 16;

  /** How far {@link #peek} looks for each bound, so that long rows cannot make it slow. */
  private static final int PEEKED_BYTES = 32;

  private static final byte DOS_END_OF_FILE = 0x1A;

  /** What a row's first characters say. */
  public enum Kind {
    DATA,
    /** Starts like "# note". */
    COMMENT,
    /** Starts like "#word", which may be a comment or a hashtag. */
    MARKED
  }

  /** The file's bytes, and beyond them the fields of this row that had doubled quotes. */
  public final byte[] bytes;

  private final int capacity;

  private final InputStream in;
  private final Encoding encoding;
  private final Remarks remarks;
  private final boolean comments;

  /** The bytes that end an unquoted field. */
  private final boolean[] stops = new boolean[256];

  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private Separator separator = Separator.TAB;
  private byte mark;
  private Kind kind = Kind.DATA;
  private int limit;
  private boolean exhausted;
  private int position;
  private int rowStart;
  private int scratch;
  private int count;
  private int width;
  private long line;
  private long nextLine;

  public Rows(InputStream raw, Dialect dialect, Remarks remarks) throws IOException {
    this.remarks = remarks;
    encoding = new Encoding(dialect.encoding, remarks);
    in = encoding.open(Unpacker.plain(raw, remarks));
    comments = !Boolean.FALSE.equals(dialect.comments);
    byte[] start = in.readNBytes(SMALL_FILE);
    capacity = start.length < SMALL_FILE ? start.length + 1 : 3 * LONGEST_ROW;
    bytes = Arrays.copyOf(start, capacity + 2 + Math.min(capacity, LONGEST_ROW));
    limit = start.length;
    fill();
  }

  /**
   * Goes to the first row. This is possible for as long as {@link #canRestart} held before each.
   */
  public void restart(Separator with) {
    separator = with;
    mark = (byte) with.mark();
    Arrays.fill(stops, false);
    stops[0] = true;
    stops['\n'] = true;
    stops['\r'] = true;
    stops[mark] = true;
    stops['\t'] |= with == Separator.SPACE;
    position = 0;
    nextLine = 1;
  }

  /** Returns whether the next line can be read without giving up the start of the file. */
  public boolean canRestart() {
    return exhausted || limit - position > LONGEST_ROW + 2;
  }

  /** Moves to the next row, which may be empty, and returns whether there is one. */
  public boolean next() throws IOException {
    if (!canRestart()) {
      fill();
    }
    if (position >= limit) {
      return false;
    }
    line = nextLine++;
    rowStart = position;
    scratch = capacity + 2;
    count = 0;
    width = 0;
    int at = skipBlanks(position);
    kind = bytes[at] == '#' || bytes[at] == '%' ? kindAt(at) : Kind.DATA;
    while (true) {
      at = field(at);
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        break;
      }
      if (bytes[at] == 0) {
        throw remarks.refusal(
            line,
            "This is binary data, not text. Export the table as CSV, or give the file its usual"
                + " extension.");
      }
      at = skipBlanks(at + 1);
    }
    if (at - rowStart > LONGEST_ROW) {
      throw tooLong();
    }
    position = at + (bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
    return true;
  }

  /**
   * Fills an array with the starts and ends of two columns' fields in the coming rows, and returns
   * how much of it is used. It ignores quotes and padding, so it is only a hint.
   */
  public int peek(int first, int second, int[] bounds) {
    int used = 0;
    int column = 0;
    int last = Math.min(limit, position + bounds.length * PEEKED_BYTES);
    for (int at = position; at < last && used < bounds.length; at++) {
      int start = at;
      while (!stops[bytes[at] & 0xFF]) {
        at++;
      }
      if ((column == first || column == second) && at > start) {
        bounds[used++] = start;
        bounds[used++] = at;
      }
      column = bytes[at] == mark ? column + 1 : 0;
    }
    return used;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the line on which the row starts, from 1. */
  public long line() {
    return line;
  }

  /** Returns the number of fields up to the last that is not empty. */
  public int width() {
    return width;
  }

  /** Returns the number of fields, with the empty ones at the end. */
  int fields() {
    return count;
  }

  public int start(int field) {
    return field < width ? starts[field] : 0;
  }

  public int end(int field) {
    return field < width ? ends[field] : 0;
  }

  public boolean isEmpty(int field) {
    return start(field) == end(field);
  }

  /** Returns a field as text, without the invisible padding that comes from web pages. */
  public String text(int field) {
    String text = encoding.decode(bytes, start(field), end(field));
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c == '\u00A0' || c == '\u202F' || c == '\u200B' || c == '\uFEFF';
  }

  private void fill() throws IOException {
    int kept = limit - position;
    System.arraycopy(bytes, position, bytes, 0, kept);
    position = 0;
    limit = kept + in.readNBytes(bytes, kept, capacity - kept);
    exhausted = limit < capacity;
    if (exhausted && limit > 0 && bytes[limit - 1] == DOS_END_OF_FILE) {
      limit--;
    }
    // Every scan stops at a line end, so none needs to look at the limit.
    bytes[limit] = '\n';
  }

  private Kind kindAt(int at) {
    if (!comments) {
      return Kind.DATA;
    }
    byte next = bytes[at + 1];
    return next == ' ' || next == '\n' || next == '\r' || next == bytes[at]
        ? Kind.COMMENT
        : Kind.MARKED;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\t' && mark != '\t') {
      at++;
    }
    return at;
  }

  /** Takes the field that starts here, and returns the place of the byte that ends it. */
  private int field(int start) {
    byte[] data = bytes;
    if (data[start] == '"' && kind != Kind.COMMENT) {
      int after = quoted(start);
      if (after >= 0) {
        return after;
      }
    }
    boolean[] stop = stops;
    int at = start;
    while (!stop[data[at] & 0xFF]) {
      at++;
    }
    int end = at;
    while (end > start && (data[end - 1] == ' ' || data[end - 1] == '\t')) {
      end--;
    }
    add(start, end);
    return at;
  }

  /** Takes a quoted field as RFC 4180 has it, or returns −1 if the quote is part of the text. */
  private int quoted(int open) {
    int last = Math.min(limit, rowStart + LONGEST_ROW);
    int breaks = 0;
    boolean doubled = false;
    int close = open + 1;
    while (close < last && bytes[close] != 0 && (bytes[close] != '"' || bytes[close + 1] == '"')) {
      doubled |= bytes[close] == '"';
      breaks += bytes[close] == '\n' || bytes[close] == '\r' && bytes[close + 1] != '\n' ? 1 : 0;
      close += bytes[close] == '"' ? 2 : 1;
    }
    boolean closed = close < last && bytes[close] == '"';
    int after = !closed ? -1 : separator == Separator.SPACE ? close + 1 : skipBlanks(close + 1);
    if (closed && stops[bytes[after] & 0xFF]) {
      nextLine += breaks;
      if (doubled) {
        addUndoubled(open + 1, close);
      } else {
        add(open + 1, close);
      }
      return after;
    }
    if (breaks == 0 && close - rowStart >= LONGEST_ROW) {
      throw tooLong();
    }
    // Programs that write tabs or spaces seldom quote, so there a lone quote is only a character.
    if ((breaks > 0 || !closed) && separator != Separator.TAB && separator != Separator.SPACE) {
      throw remarks.refusal(
          line,
          "A quote is never closed, so the file may be cut short. Close it, and double any quote"
              + " inside a name.");
    }
    return -1;
  }

  private void addUndoubled(int from, int to) {
    int start = scratch;
    for (int at = from; at < to; at += bytes[at] == '"' ? 2 : 1) {
      bytes[scratch++] = bytes[at];
    }
    add(start, scratch);
  }

  private void add(int start, int end) {
    if (count == starts.length) {
      grow();
    }
    starts[count] = start;
    ends[count++] = end;
    if (end > start) {
      width = count;
    }
  }

  private void grow() {
    if (count >= MOST_COLUMNS) {
      throw remarks.refusal(
          line,
          "The line has over "
              + Text.count(MOST_COLUMNS, "field")
              + ", which is the limit. Write one edge a line.");
    }
    starts = Arrays.copyOf(starts, 2 * count);
    ends = Arrays.copyOf(ends, 2 * count);
  }

  private FlowClustException tooLong() {
    return remarks.refusal(
        line, "The line is longer than 1 MB, which is the limit. Write one edge a line.");
  }
}
