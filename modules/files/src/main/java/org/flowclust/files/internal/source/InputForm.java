package org.flowclust.files.internal.source;

import java.util.List;

/** The forms of input, as --format names them. */
public enum InputForm {
  /** Any file that is not known as one of the others. */
  EDGES,
  ABC("abc"),
  EXCEL("xlsx", "xlsm", "xls"),
  SIF("sif"),
  BLAST("m8", "blast", "blast6", "b6", "blastout", "outfmt6"),
  MITAB("mitab", "mitab25", "mitab26", "mitab27", "mitab28"),
  BIOGRID,
  CYTOSCAPE,
  NETWORKX,
  KONECT,
  ADJLIST("adjlist"),
  MTX("mtx"),
  MCI("mci"),
  PHYLIP,
  GEXF("gexf"),
  GRAPHML("graphml"),
  GML("gml"),
  PAJEK("net", "paj"),
  DOT("dot", "gv"),
  GDF("gdf"),
  DL("dl"),
  VNA("vna"),
  TLP("tlp"),
  TGF("tgf"),
  GEPHI("gephi");

  private final List<String> extensions;

  InputForm(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Returns the form that an extension in lower case stands for. */
  public static InputForm of(String extension) {
    for (InputForm form : values()) {
      if (form.extensions.contains(extension)) {
        return form;
      }
    }
    return EDGES;
  }

  /** Returns the extensions that stand for this form. */
  public List<String> extensions() {
    return extensions;
  }

  /** Returns whether the form is rows of fields, which the edge-list reader streams. */
  public boolean isTable() {
    return this == EDGES || this == ABC || this == EXCEL || this == BLAST || this == KONECT;
  }

  /** Returns whether only Gephi reads the form. */
  public boolean isGephis() {
    return this == GEXF || this == GEPHI;
  }

  /** Returns whether the form can be told that its two ends are two kinds of node. */
  public boolean mayBeTwoMode() {
    return isTable() || this == MTX || this == DL;
  }

  /** Returns whether the form repeats one link, for each direction, hit or experiment. */
  public boolean repeatsEdges() {
    return this == ABC || this == BLAST || this == MITAB || this == BIOGRID || this == MCI;
  }

  /** Returns whether a file that is named so may as well be read by its columns. */
  boolean hasColumns() {
    return this == EDGES || this == SIF || this == BLAST || this == MITAB;
  }
}
