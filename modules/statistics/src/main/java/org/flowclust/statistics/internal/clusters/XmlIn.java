package org.flowclust.statistics.internal.clusters;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads what {@link XmlOut} writes. */
final class XmlIn {
  private final XMLStreamReader in;

  XmlIn(XMLStreamReader in) {
    this.in = in;
  }

  /** Moves to the next start of an element, and returns false if the parent ends first. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && in.getLocalName().equals(parent)) {
        return false;
      }
    }
    return false;
  }

  boolean isAt(String element) {
    return in.getLocalName().equals(element);
  }

  Optional<String> get(String name) {
    return Optional.ofNullable(in.getAttributeValue(null, name)).map(XmlIn::decode);
  }

  String need(String name) throws XMLStreamException {
    return get(name).orElseThrow(() -> new XMLStreamException("an element lacks its " + name));
  }

  /** Returns an attribute of each element of a name, up to their parent's end. */
  List<String> list(String parent, String element, String attribute) throws XMLStreamException {
    List<String> values = new ArrayList<>();
    while (nextWithin(parent)) {
      if (isAt(element)) {
        values.add(need(attribute));
      }
    }
    return values;
  }

  /** Returns the ids up to their parent's end. */
  List<String> ids(String parent) throws XMLStreamException {
    List<String> ids = new ArrayList<>();
    while (nextWithin(parent)) {
      String words = isAt("nodes") ? in.getAttributeValue(null, "ids") : null;
      for (String word : words == null ? new String[0] : words.split(",", -1)) {
        // An id stands in many clusters, which should share it as they did before the save.
        ids.add(decode(word).intern());
      }
    }
    return ids;
  }

  private static String decode(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }
}
