package org.flowclust.internal.methods.pacco;

import java.util.Objects;
import org.flowclust.internal.result.Finding;

/** Reads PaCCo's figures out of a finding. */
final class Compression {
  private final Finding finding;

  Compression(Finding finding) {
    this.finding = finding;
  }

  double bitsBefore() {
    return (Double) finding.facts().get("bits.before");
  }

  double bitsAfter() {
    return (Double) finding.facts().get("bits.after");
  }

  double mean(int cluster) {
    return figure(0, cluster);
  }

  double deviation(int cluster) {
    return figure(1, cluster);
  }

  private double figure(int place, int cluster) {
    return (Double)
        Objects.requireNonNullElse(finding.clusterMeasures().get(place).at(cluster), Double.NaN);
  }
}
