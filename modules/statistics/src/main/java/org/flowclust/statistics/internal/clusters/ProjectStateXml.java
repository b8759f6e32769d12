package org.flowclust.statistics.internal.clusters;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.clusters.Mark;
import org.flowclust.internal.clusters.Names;
import org.flowclust.internal.result.Figure;
import org.jspecify.annotations.Nullable;

/**
 * A state as XML, in project format 2. Format 1, of release 1.0.0, is the empty entry.
 *
 * <pre>{@code
 * <clusters format="2" column="mcl_cluster" terms="go">
 *   <names of="mcl_cluster" in="mcl_cluster_name"/>
 *   <run column="mcl_cluster" algorithm="MCL" statistic="..." clusters="1" colours="2" cutoff="0.5">
 *     <figure kind="whole" name="rank" title="Rank" meaning="..."><cluster value="1"/></figure>
 *   </run>
 *   <mark scope="" name="Ribosome" colour="2878d7"><node id="RPL3"/><node id="RPL4"/></mark>
 * </clusters>
 * }</pre>
 *
 * <p>Every attribute is URL-encoded, since an id may hold what XML cannot. A reader passes over
 * elements and attributes that it does not know, so adding one needs no new number.
 */
final class ProjectStateXml {
  static final String ENTRY = "flowclust";
  private static final String FORMAT = "2";
  private static final int HEX = 16;
  private static final int RGB = 0xFFFFFF;

  private final XMLStreamReader in;
  private final ProjectState state;
  private final Map<String, List<Mark>> marks = new TreeMap<>();

  private ProjectStateXml(XMLStreamReader in, ProjectState state) {
    this.in = in;
    this.state = state;
  }

  static void write(ProjectState live, XMLStreamWriter out) throws XMLStreamException {
    ProjectState state = live.copy();
    out.writeStartElement("clusters");
    put(out, "format", FORMAT);
    put(out, "column", state.column().orElse(null));
    put(out, "terms", state.termColumn().orElse(null));
    for (Map.Entry<String, String> names : state.nameColumns().entrySet()) {
      out.writeEmptyElement("names");
      put(out, "of", names.getKey());
      put(out, "in", names.getValue());
    }
    for (Map.Entry<String, RunRecord> run : live.runs().entrySet()) {
      writeRun(run.getKey(), run.getValue(), out);
    }
    for (Map.Entry<String, List<Mark>> scope : state.allMarks().entrySet()) {
      for (Mark mark : scope.getValue()) {
        writeMark(scope.getKey(), mark, out);
      }
    }
    out.writeEndElement();
  }

  private static void writeRun(String column, RunRecord run, XMLStreamWriter out)
      throws XMLStreamException {
    out.writeStartElement("run");
    put(out, "column", column);
    put(out, "algorithm", run.settings.algorithm().name());
    put(out, "statistic", run.statistic);
    put(out, "clusters", Long.toString(run.clusters));
    put(out, "colours", Long.toString(run.colours));
    for (String rule : RunRecord.EDGE_RULES) {
      put(out, rule, run.settings.get(rule).orElse(null));
    }
    for (RunFigure own : run.figures) {
      out.writeStartElement("figure");
      put(out, "kind", own.kind());
      put(out, "name", own.figure.name());
      put(out, "title", own.figure.title());
      put(out, "meaning", own.figure.meaning());
      for (String text : own.texts) {
        out.writeEmptyElement("cluster");
        put(out, "value", text);
      }
      out.writeEndElement();
    }
    out.writeEndElement();
  }

  private static void writeMark(String scope, Mark mark, XMLStreamWriter out)
      throws XMLStreamException {
    out.writeStartElement("mark");
    put(out, "scope", scope);
    put(out, "name", mark.name().orElse(null));
    if (mark.rgb().isPresent()) {
      put(out, "colour", String.format(Locale.ROOT, "%06x", mark.rgb().getAsInt()));
    }
    for (String id : mark.ids()) {
      out.writeEmptyElement("node");
      put(out, "id", id);
    }
    out.writeEndElement();
  }

  private static void put(XMLStreamWriter out, String name, @Nullable String value)
      throws XMLStreamException {
    if (value != null) {
      out.writeAttribute(name, URLEncoder.encode(value, StandardCharsets.UTF_8));
    }
  }

  /**
   * Fills an empty state. An entry that is damaged, or of a later format, leaves it empty and never
   * stops the project from opening: the names are then taken from their column.
   */
  static void read(XMLStreamReader in, ProjectState into) {
    ProjectState read = new ProjectState();
    try {
      new ProjectStateXml(in, read).readAll();
    } catch (XMLStreamException | IllegalArgumentException e) {
      Logger.getLogger(ProjectStateXml.class.getName())
          .log(Level.INFO, "The notes on clusters in the project were not read: {0}", e.toString());
      return;
    }
    into.restore(read);
    read.runs().forEach(into::setRun);
  }

  private void readAll() throws XMLStreamException {
    // Gephi starts before the entry when it opens a project, and in it when it copies a workspace.
    do {
      if (!nextWithin(ENTRY)) {
        return;
      }
    } while (in.getLocalName().equals(ENTRY));
    if (!FORMAT.equals(get("format").orElse(null))) {
      throw new XMLStreamException("they are in a format of a later release");
    }
    state.setColumn(get("column").orElse(null));
    state.setTermColumn(get("terms").orElse(null));
    while (nextWithin("clusters")) {
      if (in.getLocalName().equals("names")) {
        state.setNameColumn(need("of"), need("in"));
      } else if (in.getLocalName().equals("run")) {
        readRun();
      } else if (in.getLocalName().equals("mark")) {
        readMark();
      }
    }
    marks.forEach(state::setMarks);
  }

  private void readRun() throws XMLStreamException {
    Settings settings = Weighing.PLAIN;
    // A later release may have run an algorithm that this one lacks.
    for (Algorithm known : Algorithm.values()) {
      settings = known.name().equals(need("algorithm")) ? Settings.of(known) : settings;
    }
    List<RunFigure> figures = new ArrayList<>();
    state.setRun(
        need("column"),
        new RunRecord(
            RunRecord.withEdgeRules(settings, this::get),
            need("statistic"),
            Long.parseLong(need("clusters")),
            Long.parseLong(need("colours")),
            figures));
    while (nextWithin("run")) {
      if (in.getLocalName().equals("figure")) {
        Figure figure =
            RunFigure.declare(need("kind"), need("name"), need("title"), need("meaning"));
        figures.add(new RunFigure(figure, readList("figure", "cluster", "value")));
      }
    }
  }

  /** Returns an attribute of each element of a name, up to their parent's end. */
  private List<String> readList(String parent, String element, String attribute)
      throws XMLStreamException {
    List<String> values = new ArrayList<>();
    while (nextWithin(parent)) {
      if (in.getLocalName().equals(element)) {
        values.add(need(attribute));
      }
    }
    return values;
  }

  private void readMark() throws XMLStreamException {
    String scope = need("scope");
    String name = get("name").map(Names::tidy).orElse(null);
    Integer rgb = get("colour").map(text -> Integer.parseInt(text, HEX) & RGB).orElse(null);
    List<String> ids = readList("mark", "node", "id");
    marks.computeIfAbsent(scope, key -> new ArrayList<>()).add(new Mark(ids, name, rgb));
  }

  /** Moves to the next start of an element, and returns false if the parent ends first. */
  private boolean nextWithin(String parent) throws XMLStreamException {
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

  private Optional<String> get(String name) {
    return Optional.ofNullable(in.getAttributeValue(null, name))
        .map(value -> URLDecoder.decode(value, StandardCharsets.UTF_8));
  }

  private String need(String name) throws XMLStreamException {
    return get(name).orElseThrow(() -> new XMLStreamException("an element lacks its " + name));
  }
}
