package org.flowclust.files.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.stream.PackedFile;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.stream.Unpacker;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Separator;
import org.flowclust.files.internal.table.SheetReader;
import org.flowclust.files.internal.toolkit.Gephi;
import org.flowclust.internal.work.Monitor;
import org.jspecify.annotations.Nullable;

/** A file that the user named, or standard input. It is opened once, so it may be a pipe. */
public final class Source {
  /** The name of standard input. */
  public static final String STANDARD_INPUT = "-";

  private final Remarks remarks;
  private final @Nullable PackedFile file;
  private final InputStream standardInput;
  private final @Nullable InputForm given;
  private final InputForm usual;
  private final Dialect dialect;
  private final @Nullable Supplier<SheetReader> sheetReader;
  private final Relay relay = new Relay();
  private @Nullable InputForm form;
  private @Nullable InputStream stream;
  private @Nullable Head head;
  private @Nullable Sheets sheets;

  /**
   * Checks that a file can be opened.
   *
   * @param form the form that the user gave, or null to go by the content
   * @param dialect what the user has said about the file, which is first read by {@link #form}
   */
  public Source(String name, @Nullable InputForm form, Dialect dialect, InputStream standardInput) {
    sheetReader = Gephi::sheetReader;
    this.standardInput = standardInput;
    this.dialect = dialect;
    given = form;
    usual = InputForm.EDGES;
    remarks = new Remarks(name.equals(STANDARD_INPUT) ? "standard input" : name);
    file =
        name.equals(STANDARD_INPUT)
            ? null
            : new PackedFile(
                existing(name).orElseThrow(() -> PackedFile.missing(remarks)), remarks);
  }

  /**
   * Checks a file that Gephi is to open.
   *
   * @param usual the form that counts if the content does not tell another
   * @param sheetReader is null where workbooks are left to Gephi
   */
  public Source(
      Path path, InputForm usual, Dialect dialect, @Nullable Supplier<SheetReader> sheetReader) {
    this.usual = usual;
    this.dialect = dialect;
    this.sheetReader = sheetReader;
    standardInput = InputStream.nullInputStream();

    given = null;
    remarks = Remarks.inGephi(String.valueOf(path.getFileName()));
    file = new PackedFile(path, remarks);
  }

  /** Returns what follows a name's last dot, in lower case. */
  public static String extension(String name) {
    return PackedFile.extension(name);
  }

  /** Returns the extension of the file once it is unpacked. */
  public String extension() {
    return file == null ? "" : file.extension();
  }

  /** Returns the file of this name, if there is one. */
  public static Optional<Path> existing(String name) {
    try {
      return Optional.of(Path.of(name.equals(STANDARD_INPUT) ? "/dev/stdin" : name))
          .filter(Files::exists);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns the form that the user or the extension names, without a look into the file. */
  public InputForm namedForm() {
    InputForm named = InputForm.of(extension());
    return given != null ? given : named != InputForm.EDGES ? named : usual;
  }

  /**
   * Returns the form of the file's content.
   *
   * @throws FlowClustException if that is a form which is not read
   */
  public InputForm form() {
    if (form == null) {
      boolean settled =
          given != null || namedForm() == InputForm.EXCEL || namedForm() == InputForm.GEPHI;
      boolean columnsChosen = dialect.source != null || dialect.target != null;
      form =
          settled
              ? namedForm()
              : Recogniser.formOf(head(), namedForm(), extension(), columnsChosen, remarks);
    }
    return form;
  }

  /** Returns the start of the file. */
  public Head head() {
    try {
      head = head != null ? head : new Head(stream(), dialect.encoding);
      return head;
    } catch (IOException e) {
      throw remarks.unreadable(e);
    }
  }

  /** Returns what there is to say about the file so far. */
  public Remarks remarks() {
    return remarks;
  }

  /** Throws unless the plugin has the form's reader. */
  public void requireReadInDesktop() {
    if (form() == InputForm.GRAPHML
        || form().isGephis()
        || form() == InputForm.EXCEL && sheetReader == null) {
      throw remarks.refusal(
          "Gephi reads this form itself. Use File > Open, with a name that ends in ."
              + form().extensions().get(0)
              + ".");
    }
  }

  /** Returns the user's dialect as it applies to this file's rows. */
  public Dialect dialect() {
    Dialect own = dialect.copy();
    own.abc = namedForm() == InputForm.ABC;
    if (namedForm() == InputForm.EXCEL) {
      own.separator = Separator.TAB;
      own.encoding = StandardCharsets.UTF_8;
    }
    return own;
  }

  /** Returns another file of the same user's, such as a table of nodes or of groups. */
  public Source another(String name) {
    Dialect own = dialect.copy();
    own.sheet = null;
    return remarks.isForGephi()
        ? new Source(Path.of(name), InputForm.EDGES, own, sheetReader)
        : new Source(name, null, own, standardInput);
  }

  /** Returns the file from its start, unpacked. The monitor follows how much has been read. */
  public InputStream open(Monitor monitor) throws IOException {
    relay.target = monitor;
    return stream();
  }

  /** Returns the file as text in rows: as it is, or with a workbook's sheet written out. */
  public InputStream openRows(Monitor monitor) throws IOException {
    if (namedForm() != InputForm.EXCEL) {
      return open(monitor);
    }
    if (sheets == null) {
      sheets =
          new Sheets(Objects.requireNonNull(sheetReader).get(), open(monitor), dialect, remarks);
    }
    return sheets.open(sheets.edges());
  }

  /** Returns the sheets of a workbook whose rows have been opened. */
  public Optional<Sheets> sheets() {
    return Optional.ofNullable(sheets);
  }

  /** Returns the file of the same name with another extension, if there is one. */
  Optional<Path> sibling(String extension) {
    return file == null
        ? Optional.empty()
        : Optional.of(file.sibling(extension)).filter(Files::isRegularFile);
  }

  private InputStream stream() throws IOException {
    if (stream == null) {
      stream = file == null ? Unpacker.plain(standardInput, remarks) : file.open(relay);
    }
    return stream;
  }

  /** Stands in for the monitor, which comes only after the file's start has been looked at. */
  private static final class Relay implements Monitor {
    Monitor target = Monitor.NONE;

    @Override
    public boolean isCancelled() {
      return target.isCancelled();
    }

    @Override
    public void progress(String phase, double done) {
      target.progress(phase, done);
    }
  }
}
