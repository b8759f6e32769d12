package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.flowclust.internal.clusters.ColourMemory;
import org.flowclust.internal.clusters.Mark;
import org.flowclust.internal.clusters.Marks;
import org.flowclust.internal.clusters.Members;
import org.flowclust.internal.clusters.Names;
import org.jspecify.annotations.Nullable;

/** The names and colours in a project's entry. {@link ProjectStateXml} shows the elements. */
final class IdentitiesXml {
  private IdentitiesXml() {}

  /** Writes them. */
  static final class Writer {
    private final XmlOut out;
    private final Map<Set<String>, Integer> parts = new IdentityHashMap<>();

    Writer(XmlOut out) {
      this.out = out;
    }

    void write(ProjectState state) throws XMLStreamException {
      for (Map.Entry<String, Set<String>> seen : state.seen().entrySet()) {
        Integer part = numberOf(seen.getValue());
        out.start("seen").put("by", seen.getKey()).put("part", part).end();
      }
      for (String scope : state.scopes()) {
        write("name", scope, state.names(scope));
        write("colour", scope, state.colours(scope));
        for (ColourMemory.Entry entry : state.memory(scope).entries()) {
          start("worn", scope, entry.column, entry.members);
          out.put("value", Identities.valueOf(entry.rgb)).put("round", entry.round);
          out.ids(entry.members.ids()).end();
        }
      }
    }

    private void write(String element, String scope, Marks marks) throws XMLStreamException {
      for (Mark mark : marks.all()) {
        start(element, scope, mark.column, mark.members);
        out.put("value", mark.value).put("origin", mark.origin).put("carried", mark.carried);
        out.ids(mark.members.ids()).end();
      }
    }

    private void start(String element, String scope, String column, Members members)
        throws XMLStreamException {
      Integer part = numberOf(members.seen().orElse(null));
      out.start(element).put("scope", scope).put("column", column).put("part", part);
    }

    /** A part of the graph is written once, before its first use. */
    private @Nullable Integer numberOf(@Nullable Set<String> part) throws XMLStreamException {
      if (part != null && parts.putIfAbsent(part, parts.size()) == null) {
        out.start("part").put("number", parts.get(part));
        out.ids(part.stream().sorted().collect(Collectors.toList())).end();
      }
      return parts.get(part);
    }
  }

  /** Reads them, an element at a time. */
  static final class Reader {
    private final XmlIn in;
    private final ProjectState state;
    private final Map<String, Set<String>> parts = new HashMap<>();
    private final Map<String, List<Mark>> names = new TreeMap<>();
    private final Map<String, List<Mark>> colours = new TreeMap<>();
    private final Map<String, List<ColourMemory.Entry>> worn = new TreeMap<>();
    private int origins;

    Reader(XmlIn in, ProjectState state) {
      this.in = in;
      this.state = state;
    }

    /** Reads the current element, if it is one of these. */
    void readElement() throws XMLStreamException {
      if (in.isAt("part")) {
        parts.put(in.need("number"), Set.copyOf(in.ids("part")));
      } else if (in.isAt("seen")) {
        state.setSeen(in.need("by"), part());
      } else if (in.isAt("name")) {
        readMark("name", names, name("value"));
      } else if (in.isAt("colour")) {
        readMark("colour", colours, colour("value"));
      } else if (in.isAt("worn")) {
        List<ColourMemory.Entry> into = inScope(worn);
        String column = in.need("column");
        int rgb = Identities.rgbOf(in.need("value"));
        int round = Integer.parseInt(in.need("round"));
        into.add(new ColourMemory.Entry(members("worn"), column, rgb, round));
      } else if (in.isAt("mark")) {
        readFormatTwoMark();
      }
    }

    private void readMark(String element, Map<String, List<Mark>> all, @Nullable String value)
        throws XMLStreamException {
      List<Mark> into = inScope(all);
      String column = in.need("column");
      int origin = Integer.parseInt(in.need("origin"));
      boolean carried = Boolean.parseBoolean(in.need("carried"));
      into.add(new Mark(members(element), column, value, origin, carried));
    }

    /** It held both a name and a colour, and knew its column only if that was of words. */
    private void readFormatTwoMark() throws XMLStreamException {
      String scope = in.need("scope");
      List<Mark> named = inScope(names);
      List<Mark> coloured = inScope(colours);
      String name = name("name");
      String colour = colour("colour");
      Members members = new Members(in.list("mark", "node", "id"), null);
      origins++;
      named.add(new Mark(members, scope, name, origins, false));
      coloured.add(new Mark(members, scope, colour, origins, false));
    }

    private <T> List<T> inScope(Map<String, List<T>> all) throws XMLStreamException {
      return all.computeIfAbsent(in.need("scope"), scope -> new ArrayList<>());
    }

    private @Nullable String name(String attribute) {
      return in.get(attribute).map(Names::tidy).orElse(null);
    }

    private @Nullable String colour(String attribute) {
      return in.get(attribute).map(Identities::rgbOf).map(Identities::valueOf).orElse(null);
    }

    private Members members(String element) throws XMLStreamException {
      Set<String> part = part();
      return new Members(in.ids(element), part);
    }

    private @Nullable Set<String> part() {
      return in.get("part").map(parts::get).orElse(null);
    }

    /** Puts all that was read into the state. */
    void finish() {
      names.forEach((scope, marks) -> state.setNames(scope, new Marks(marks)));
      colours.forEach((scope, marks) -> state.setColours(scope, new Marks(marks)));
      worn.forEach((scope, entries) -> state.setMemory(scope, new ColourMemory(entries)));
    }
  }
}
