package org.flowclust.statistics.internal.clusters;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes elements whose attributes are URL-encoded, since an id may hold what XML cannot. */
final class XmlOut {
  /** An element for each id would be slow to read, and parsers limit an attribute's length. */
  private static final int IDS_AN_ELEMENT = 100;

  private final XMLStreamWriter out;

  XmlOut(XMLStreamWriter out) {
    this.out = out;
  }

  XmlOut start(String element) throws XMLStreamException {
    out.writeStartElement(element);
    return this;
  }

  /** Adds an attribute, unless its value is null. */
  XmlOut put(String name, @Nullable Object value) throws XMLStreamException {
    if (value != null) {
      out.writeAttribute(name, encode(value.toString()));
    }
    return this;
  }

  /** Adds the ids of nodes, after the last attribute. */
  XmlOut ids(List<String> ids) throws XMLStreamException {
    for (int from = 0; from < ids.size(); from += IDS_AN_ELEMENT) {
      List<String> some = ids.subList(from, Math.min(ids.size(), from + IDS_AN_ELEMENT));
      out.writeEmptyElement("nodes");
      out.writeAttribute("ids", some.stream().map(XmlOut::encode).collect(Collectors.joining(",")));
    }
    return this;
  }

  void end() throws XMLStreamException {
    out.writeEndElement();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }
}
