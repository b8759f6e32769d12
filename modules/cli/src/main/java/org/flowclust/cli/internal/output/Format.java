package org.flowclust.cli.internal.output;

/** The forms of output, named by their extensions. They are written in this order. */
enum Format {
  TSV,
  CSV,
  MCL,
  SVG,
  PDF,
  PNG,
  GEXF,
  GRAPHML,
  GEPHI,
  HTML,
  /** Last, since it holds the time that writing took. */
  JSON;

  boolean isPicture() {
    return this == SVG || this == PDF || this == PNG;
  }

  boolean isGraph() {
    return this == GEXF || this == GRAPHML || this == GEPHI;
  }
}
