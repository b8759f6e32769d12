package org.flowclust.files.internal.stream;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.flowclust.FlowClustException;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** What there is to say about one file. Every sentence starts with the file's name. */
public final class Remarks {
  private static final int LONGEST_CAUSE = 300;

  private final String file;
  private final Audience audience;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private boolean doubted;

  /** Starts the remarks on a file, named as the user named it. */
  public Remarks(String file) {
    this(file, Audience.COMMAND);
  }

  private Remarks(String file, Audience audience) {
    this.file = file;
    this.audience = audience;
  }

  /** Starts the remarks on a file that was opened in Gephi, where there are no flags to give. */
  public static Remarks inGephi(String file) {
    // Gephi shows messages in labels, where a name that starts with <html> would be markup.
    return new Remarks("File " + file, Audience.GEPHI);
  }

  /** Starts the remarks on another file, for the same reader. */
  public Remarks onAnother(String name) {
    return isForGephi() ? inGephi(name) : new Remarks(name);
  }

  /** Returns whether the file was opened in Gephi. */
  public boolean isForGephi() {
    return audience == Audience.GEPHI;
  }

  /** Returns the words for whoever will read them. */
  public String either(String forCommand, String forGephi) {
    return Advice.either(forGephi, forCommand).textFor(audience);
  }

  /** Returns flags in brackets, to stand before a full stop, or in Gephi nothing. */
  public String flags(String flags) {
    return either(" (" + flags + ")", "");
  }

  /** Records a choice that the reader made. */
  public void note(String sentence) {
    notes.add(file + ": " + sentence);
  }

  /** Records something that may have been read otherwise than the user meant. */
  public void warn(String sentence) {
    warnings.add(file + ": " + sentence);
  }

  /** Records a choice that Gephi's dialog shows in its own way. */
  public void noteForCommand(String sentence) {
    if (audience == Audience.COMMAND) {
      note(sentence);
    }
  }

  /**
   * Raises a doubt whose answer could change the graph. The command refuses the file. In Gephi the
   * user sees the likeliest reading before it is opened, so the first doubt is a warning.
   *
   * @param line where it arose, or 0
   */
  public void doubt(long line, String message) {
    if (audience == Audience.COMMAND) {
      throw line == 0 ? refusal(message) : refusal(line, message);
    }
    if (!doubted) {
      doubted = true;
      warn(message);
    }
  }

  /** Takes over the remarks on another file. */
  public void addAll(Remarks other) {
    notes.addAll(other.notes);
    warnings.addAll(other.warnings);
  }

  /** Returns the notes so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the refusal of the file, for a cause and a remedy. */
  public FlowClustException refusal(String message) {
    return refusal(message, null);
  }

  /** Returns the refusal of the file, with the fault behind it. */
  public FlowClustException refusal(String message, @Nullable Throwable cause) {
    return new FlowClustException(
        FlowClustException.Reason.BAD_INPUT, file + ": " + message, cause);
  }

  /** Returns the refusal of the file, for a cause on one line and a remedy. */
  public FlowClustException refusal(long line, String message) {
    return new FlowClustException(
        FlowClustException.Reason.BAD_INPUT, file + ", line " + line + ": " + message);
  }

  /** Returns the refusal of the file for a weight that is not a number. */
  public FlowClustException badWeight(long line, String weight) {
    return refusal(
        line,
        "The weight " + Text.quoted(weight) + " is not a number. Correct it" + otherWeights());
  }

  /** Returns the end of a remedy, for a file that may not be in the form that was assumed. */
  public String orAnotherForm() {
    return either(", or give another --format.", ".");
  }

  /** Returns the end of a sentence on bad weights, with the ways round them that the reader has. */
  public String otherWeights() {
    return either(", choose another column with --weight, or give --no-weights.", ".");
  }

  /** Returns the refusal of a file whose bytes could not be had. */
  public FlowClustException unreadable(IOException fault) {
    String cause = fault instanceof EOFException ? "it is cut short" : fault.getMessage();
    return refusal(
        "The file cannot be read to its end (" + cause + "). Copy or export it again.", fault);
  }

  /** Returns the first line of the innermost message. What the user must see whole is thrown. */
  public static String cause(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      throw (OutOfMemoryError) fault;
    }
    if (fault instanceof FlowClustException) {
      throw (FlowClustException) fault;
    }
    if (fault.getCause() != null) {
      return cause(fault.getCause());
    }
    boolean technical =
        fault instanceof NullPointerException
            || fault instanceof ClassCastException
            || fault.getMessage() == null;
    String line =
        technical
            ? "something is missing or out of place"
            : String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    return line.substring(0, Math.min(line.length(), LONGEST_CAUSE)).strip();
  }
}
