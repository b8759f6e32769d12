package org.flowclust.files.internal.xml;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.flowclust.FlowClustException;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.toolkit.SafeXmlFactory;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Walks through the elements of an XML file, within the limits and without its DTD. */
public final class XmlWalk {
  /** Room beyond the longest value for the rest of its element, and for the parser's buffer. */
  private static final int SLACK = 1 << 16;

  private final Remarks remarks;
  private final Metered text;
  private @Nullable XMLStreamReader xml;

  /** What is done with each element inside another. It may leave the element unfinished. */
  public interface Visitor {
    /** Takes the element that has just started, by its name in lower case. */
    void visit(String name) throws XMLStreamException;
  }

  private int depth;

  /** Prepares to read. If there is a copy, all the text that is read is added to it. */
  public XmlWalk(Chars text, @Nullable StringBuilder copy, Remarks remarks) {
    this.remarks = remarks;
    this.text = new Metered(text, copy);
  }

  /** Reads the whole file, and visits the elements inside its root. */
  public void read(String root, Visitor visitor) throws IOException {
    while (text.source.peek() != Chars.END && text.source.peek() <= ' ') {
      text.source.next();
    }
    try {
      xml = new SafeXmlFactory().createXMLStreamReader(text);
      while (next() != XMLStreamConstants.START_ELEMENT) {
        // The prolog says nothing of the graph.
      }
      if (!name().equals(root)) {
        throw refusal(
            "The file starts with "
                + Text.quoted(name())
                + ", not "
                + Text.quoted(root)
                + ". Give its real form with --format.");
      }
      children(visitor);
      while (xml().hasNext()) {
        next();
      }
    } catch (XMLStreamException e) {
      if (e.getCause() instanceof IOException) {
        throw (IOException) e.getCause();
      }
      throw remarks.refusal(
          e.getLocation() == null ? line() : e.getLocation().getLineNumber(),
          faulty(Remarks.cause(e)));
    }
  }

  /**
   * Visits the elements inside the current one, up to its end, and returns the text between them.
   */
  public String children(Visitor visitor) throws XMLStreamException {
    StringBuilder own = new StringBuilder();
    for (int level = depth; depth >= level; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT && depth == level + 1) {
        visitor.visit(name());
      } else if (depth == level
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && !xml().isWhiteSpace()) {
        own.append(xml().getText());
      }
    }
    return own.toString();
  }

  /** Visits all elements inside the current one, except those inside one that the visitor reads. */
  public String descendants(Visitor visitor) throws XMLStreamException {
    return children(
        name -> {
          int level = depth;
          visitor.visit(name);
          if (depth == level) {
            descendants(visitor);
          }
        });
  }

  /** Returns the current element's own text, and moves to its end. */
  public String text() throws XMLStreamException {
    return children(name -> {});
  }

  /** Returns an attribute of the element that has just started, in any letter case, or nothing. */
  public String attribute(String name) {
    for (int at = 0; at < xml().getAttributeCount(); at++) {
      if (xml().getAttributeLocalName(at).equalsIgnoreCase(name)) {
        return xml().getAttributeValue(at);
      }
    }
    return "";
  }

  /** Returns an attribute that must be there. */
  public String required(String name) {
    String value = attribute(name);
    if (value.isBlank()) {
      throw refusal("The " + name() + " has no " + name + ". Give it one, or delete it.");
    }
    return value;
  }

  /** Returns the current line. */
  public int line() {
    return xml == null ? 1 : xml.getLocation().getLineNumber();
  }

  /** Returns the refusal of the file, for a cause on the current line and a remedy. */
  public FlowClustException refusal(String message) {
    return remarks.refusal(line(), message);
  }

  private static String faulty(String cause) {
    return "The XML is faulty, cut short or over a limit ("
        + cause
        + "). Export the file again. Entities that a DTD defines are never read.";
  }

  private int next() throws XMLStreamException {
    text.sinceEvent = 0;
    int event = xml().next();
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    return event;
  }

  private String name() {
    return xml().getLocalName().toLowerCase(Locale.ROOT);
  }

  private XMLStreamReader xml() {
    return Objects.requireNonNull(xml);
  }

  /** Stops the parser inside a long value, since it checks some only once they fill the heap. */
  private final class Metered extends Reader {
    final Chars source;
    final @Nullable StringBuilder copy;
    long sinceEvent;

    Metered(Chars source, @Nullable StringBuilder copy) {
      this.source = source;
      this.copy = copy;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = source.read(into, offset, length);
      sinceEvent += count;
      if (sinceEvent > Chars.LONGEST_VALUE + SLACK) {
        throw refusal(faulty("a value is longer than 16 million characters"));
      }
      if (copy != null && count > 0) {
        copy.append(into, offset, count);
      }
      return count;
    }

    @Override
    public void close() {}
  }
}
