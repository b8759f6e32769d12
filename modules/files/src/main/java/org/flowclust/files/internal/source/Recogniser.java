package org.flowclust.files.internal.source;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowclust.files.internal.forms.BioGrid;
import org.flowclust.files.internal.forms.Blast;
import org.flowclust.files.internal.forms.CytoscapeTable;
import org.flowclust.files.internal.forms.Konect;
import org.flowclust.files.internal.forms.MatrixMarket;
import org.flowclust.files.internal.forms.MclMatrix;
import org.flowclust.files.internal.forms.Mitab;
import org.flowclust.files.internal.forms.NetworkX;
import org.flowclust.files.internal.forms.Phylip;
import org.flowclust.files.internal.forms.Sif;
import org.flowclust.files.internal.languages.Dl;
import org.flowclust.files.internal.languages.Dot;
import org.flowclust.files.internal.languages.Gdf;
import org.flowclust.files.internal.languages.Gml;
import org.flowclust.files.internal.languages.Pajek;
import org.flowclust.files.internal.languages.Tlp;
import org.flowclust.files.internal.languages.Vna;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.stream.Remarks;

/** Tells a file's form: by what only that form contains, or else by the file's extension. */
final class Recogniser {
  private Recogniser() {}

  /**
   * Returns the form, or throws if it is one that is not read.
   *
   * @param named the form that the extension stands for
   * @param columnsChosen whether the user has said which columns hold the ends of the edges
   */
  static InputForm formOf(
      Head head, InputForm named, String extension, boolean columnsChosen, Remarks remarks) {
    String root = xmlRoot(head);
    if (root.equals("gexf") || root.equals("graphml")) {
      return root.equals("gexf") ? InputForm.GEXF : InputForm.GRAPHML;
    }
    ForeignForms.refuseCertain(head, extension, root, remarks);
    InputForm form = bySignature(head);
    if (form != InputForm.EDGES) {
      return form;
    }
    // Infomap and the Network Repository give plain lists these extensions.
    boolean plain =
        !head.text.isBlank()
            && (named == InputForm.MTX
                || named == InputForm.PAJEK
                    && head.lines.stream().noneMatch(line -> line.stripLeading().startsWith("*")));
    if (plain) {
      return formOf(head, InputForm.EDGES, extension, columnsChosen, remarks);
    }
    if (named == InputForm.ABC || !named.hasColumns()) {
      return named;
    }
    if (Blast.matches(head)) {
      return InputForm.BLAST;
    }
    if (Konect.matches(head)) {
      return InputForm.KONECT;
    }
    if (columnsChosen) {
      return InputForm.EDGES;
    }
    form = byRows(head);
    if (form == InputForm.EDGES && named == InputForm.EDGES) {
      ForeignForms.refuseLikely(head, extension, remarks);
    }
    return form != InputForm.EDGES ? form : named;
  }

  /** The forms that announce themselves. */
  private static InputForm bySignature(Head head) {
    if (MatrixMarket.matches(head)) {
      return InputForm.MTX;
    }
    if (MclMatrix.matches(head)) {
      return InputForm.MCI;
    }
    if (Pajek.matches(head)) {
      return InputForm.PAJEK;
    }
    if (Dot.matches(head)) {
      return InputForm.DOT;
    }
    if (Gml.matches(head)) {
      return InputForm.GML;
    }
    if (Dl.matches(head)) {
      return InputForm.DL;
    }
    if (Gdf.matches(head)) {
      return InputForm.GDF;
    }
    if (Vna.matches(head)) {
      return InputForm.VNA;
    }
    return Tlp.matches(head) ? InputForm.TLP : InputForm.EDGES;
  }

  /** The forms that show in their header or in the shape of their rows. */
  private static InputForm byRows(Head head) {
    if (Mitab.matches(head)) {
      return InputForm.MITAB;
    }
    if (BioGrid.matches(head)) {
      return InputForm.BIOGRID;
    }
    if (CytoscapeTable.matches(head)) {
      return InputForm.CYTOSCAPE;
    }
    if (NetworkX.matches(head)) {
      return InputForm.NETWORKX;
    }
    if (Sif.matches(head)) {
      return InputForm.SIF;
    }
    return Phylip.matches(head) ? InputForm.PHYLIP : InputForm.EDGES;
  }

  /** Returns the first element's name, in lower case and without a prefix, if the file is XML. */
  private static String xmlRoot(Head head) {
    String first = head.first("");
    if (!first.startsWith("<")) {
      return "";
    }
    Matcher root =
        Pattern.compile(
                "(?s)(?:\\s++|<\\?(?>.*?\\?>)|<!--(?>.*?-->)|<![^>\\[]*+(?:\\[(?>.*?]\\s*>)|>))*+<(?:[\\w.-]++:)?([\\w.-]++)[\\s>]")
            .matcher(head.text);
    String name = root.lookingAt() ? root.group(1).toLowerCase(Locale.ROOT) : "";
    // An edge list's first id may look like a tag.
    boolean declared = first.startsWith("<?") || first.startsWith("<!") || first.contains("xmlns");
    return declared || Set.of("gexf", "graphml", "graph", "html").contains(name) ? name : "";
  }
}
