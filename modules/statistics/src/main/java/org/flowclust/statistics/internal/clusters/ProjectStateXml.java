package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.result.Measure;

/**
 * A project's state as XML, in project format 3.
 *
 * <pre>{@code
 * <clusters format="3" column="mcl_cluster" terms="go">
 *   <made column="mcl_cluster"/>
 *   <names of="mcl_cluster" in="mcl_cluster_name"/>
 *   <run column="mcl_cluster" algorithm="MCL" statistic="..." clusters="1" colours="2" cutoff="0.5">
 *     <figure kind="whole" name="rank" title="Rank" meaning="..."><cluster value="1"/></figure>
 *   </run>
 *   <part number="0"><nodes ids="RPL3,RPL4,TOR1"/></part>
 *   <seen by="mcl_cluster" part="0"/>
 *   <name scope="" column="mcl_cluster" part="0" value="Ribosome" origin="1" carried="false">
 *     <nodes ids="RPL3,RPL4"/>
 *   </name>
 *   <colour scope="" column="mcl_cluster" value="ff0033" origin="1" carried="false">...</colour>
 *   <worn scope="" column="mcl_cluster" value="2878d7" round="1">...</worn>
 * </clusters>
 * }</pre>
 *
 * <p>Format 2, of release 1.1.0, has only {@code names}, {@code run} and {@code <mark scope=""
 * name="Ribosome" colour="ff0033"><node id="RPL3"/></mark>}. Format 1, of release 1.0.0, is the
 * empty entry. A reader passes over elements and attributes that it does not know.
 */
final class ProjectStateXml {
  static final String ENTRY = "flowclust";

  /** What an entry turned out to be. */
  enum Format {
    ONE,
    TWO,
    THREE,
    UNREADABLE
  }

  private static final Map<String, Format> NUMBERED = Map.of("2", Format.TWO, "3", Format.THREE);

  private final XmlIn in;
  private final ProjectState state = new ProjectState();

  private ProjectStateXml(XmlIn in) {
    this.in = in;
  }

  static void write(ProjectState live, XMLStreamWriter writer) throws XMLStreamException {
    ProjectState state = live.copy();
    XmlOut out = new XmlOut(writer);
    out.start("clusters").put("format", 3);
    out.put("column", state.column().orElse(null)).put("terms", state.termColumn().orElse(null));
    for (String id : state.made()) {
      out.start("made").put("column", id).end();
    }
    for (Map.Entry<String, String> names : state.nameColumns().entrySet()) {
      out.start("names").put("of", names.getKey()).put("in", names.getValue()).end();
    }
    for (Map.Entry<String, RunRecord> run : state.runs().entrySet()) {
      writeRun(run.getKey(), run.getValue(), out);
    }
    new IdentitiesXml.Writer(out).write(state);
    out.end();
  }

  private static void writeRun(String column, RunRecord run, XmlOut out) throws XMLStreamException {
    out.start("run").put("column", column).put("algorithm", run.settings.algorithm().name());
    out.put("statistic", run.statistic).put("clusters", run.clusters).put("colours", run.colours);
    for (String rule : RunRecord.EDGE_RULES) {
      out.put(rule, run.settings.get(rule).orElse(null));
    }
    for (RunMeasure own : run.measures) {
      out.start("figure").put("kind", own.kind()).put("name", own.measure.name());
      out.put("title", own.measure.title()).put("meaning", own.measure.meaning());
      for (String text : own.texts) {
        out.start("cluster").put("value", text).end();
      }
      out.end();
    }
    out.end();
  }

  /**
   * Fills an empty state. An entry that is damaged, or of a later format, leaves it empty and never
   * stops the project from opening: {@link Adoption} then takes names and colours from the graph.
   */
  static Format read(XMLStreamReader in, ProjectState into) {
    ProjectStateXml entry = new ProjectStateXml(new XmlIn(in));
    try {
      Format format = entry.readAll();
      into.replaceWith(entry.state);
      return format;
    } catch (XMLStreamException | IllegalArgumentException e) {
      Logger.getLogger(ProjectStateXml.class.getName())
          .log(Level.INFO, "The notes on clusters in the project were not read: {0}", e.toString());
      return Format.UNREADABLE;
    }
  }

  private Format readAll() throws XMLStreamException {
    // Gephi starts before the entry when it opens a project, and in it when it copies a workspace.
    do {
      if (!in.nextWithin(ENTRY)) {
        return Format.ONE;
      }
    } while (in.isAt(ENTRY));
    Format format =
        in.get("format")
            .map(NUMBERED::get)
            .orElseThrow(() -> new XMLStreamException("they are in a format of a later release"));
    state.setColumn(in.get("column").orElse(null));
    state.setTermColumn(in.get("terms").orElse(null));
    IdentitiesXml.Reader identities = new IdentitiesXml.Reader(in, state);
    while (in.nextWithin("clusters")) {
      if (in.isAt("made")) {
        state.addMade(List.of(in.need("column")));
      } else if (in.isAt("names")) {
        state.setNameColumn(in.need("of"), in.need("in"));
      } else if (in.isAt("run")) {
        readRun();
      } else {
        identities.readElement();
      }
    }
    identities.finish();
    return format;
  }

  private void readRun() throws XMLStreamException {
    Settings settings = Weighing.PLAIN;
    // A later release may have run an algorithm that this one lacks.
    for (Algorithm known : Algorithm.values()) {
      settings = known.name().equals(in.need("algorithm")) ? Settings.of(known) : settings;
    }
    List<RunMeasure> measures = new ArrayList<>();
    state.setRun(
        in.need("column"),
        new RunRecord(
            RunRecord.withEdgeRules(settings, in::get),
            in.need("statistic"),
            Long.parseLong(in.need("clusters")),
            Long.parseLong(in.need("colours")),
            measures));
    while (in.nextWithin("run")) {
      if (in.isAt("figure")) {
        Measure measure =
            RunMeasure.declare(
                in.need("kind"), in.need("name"), in.need("title"), in.need("meaning"));
        measures.add(new RunMeasure(measure, in.list("figure", "cluster", "value")));
      }
    }
  }
}
