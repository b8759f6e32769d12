package org.flowclust.internal.methods.spc;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.flowclust.internal.graph.DisjointSets;
import org.flowclust.internal.work.Monitor;

/**
 * Simulates a {@link PottsModel} at one temperature, starting with all spins alike. A sweep freezes
 * each edge between equal spins with probability 1 − exp(−J/T), and gives each frozen group a
 * random spin. The first fifth of the sweeps lets the magnet settle, and is not measured.
 */
final class SwendsenWang {
  private static final int SETTLING_PART = 5;

  /** Edges are worked through in blocks, between which a cancel is noticed. */
  private static final int BLOCK = 4096;

  private static final int SWEEPS_PER_REPORT = 25;

  private final PottsModel model;
  private final SplittableRandom random;
  private final Monitor monitor;

  /** Each edge's probability of freezing, times 2³¹. */
  private final int[] freezing;

  private final int[] frozenInBlock = new int[BLOCK];
  private final int[] spin;
  private final int[] nodesWithSpin;
  private final DisjointSets frozen;

  /** For each edge, the measured sweeps in which its ends were in one frozen group. */
  private final int[] together;

  private int measured;
  private double meanMagnetization;
  private double squaredDeviations;

  SwendsenWang(PottsModel model, double temperature, SplittableRandom random, Monitor monitor) {
    this.model = model;
    this.random = random;
    this.monitor = monitor;
    freezing = new int[model.interactions.length];
    for (int edge = 0; edge < freezing.length; edge++) {
      if (edge % BLOCK == 0) {
        monitor.checkCancelled();
      }
      freezing[edge] = (int) (-StrictMath.expm1(-model.interactions[edge] / temperature) * 0x1p31);
    }
    spin = new int[model.nodes];
    nodesWithSpin = new int[model.spins];
    frozen = new DisjointSets(model.nodes);
    together = new int[freezing.length];
  }

  /** Makes the sweeps. */
  void run(int sweeps, Monitor progress) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      if (sweep % SWEEPS_PER_REPORT == 0) {
        progress.progress("Simulating the spins", (double) sweep / sweeps);
      }
      int[] groups = freeze();
      flip(groups);
      if (sweep >= sweeps / SETTLING_PART) {
        measure(groups);
      }
    }
  }

  private int[] freeze() {
    frozen.reset();
    int[] lower = model.lower;
    int[] higher = model.higher;
    for (int first = 0; first < lower.length; first += BLOCK) {
      monitor.checkCancelled();
      // Sign bits instead of branches, which chance would make the processor mispredict.
      int count = 0;
      for (int edge = first, end = Math.min(lower.length, first + BLOCK); edge < end; edge++) {
        int equalSpins = (spin[lower[edge]] ^ spin[higher[edge]]) - 1;
        int lucky = (random.nextInt() >>> 1) - freezing[edge];
        frozenInBlock[count] = edge;
        count += (equalSpins & lucky) >>> 31;
      }
      for (int index = 0; index < count; index++) {
        frozen.join(lower[frozenInBlock[index]], higher[frozenInBlock[index]]);
      }
    }
    return frozen.labels();
  }

  private void flip(int[] groups) {
    Arrays.fill(nodesWithSpin, 0);
    for (int node = 0; node < spin.length; node++) {
      // A group goes by its lowest node, which so has its new spin before the others ask.
      spin[node] = groups[node] == node ? random.nextInt(model.spins) : spin[groups[node]];
      nodesWithSpin[spin[node]]++;
    }
  }

  private void measure(int[] groups) {
    int[] lower = model.lower;
    int[] higher = model.higher;
    for (int first = 0; first < lower.length; first += BLOCK) {
      monitor.checkCancelled();
      for (int edge = first, end = Math.min(lower.length, first + BLOCK); edge < end; edge++) {
        together[edge] += (groups[lower[edge]] ^ groups[higher[edge]]) - 1 >>> 31;
      }
    }
    int most = 0;
    for (int count : nodesWithSpin) {
      most = Math.max(most, count);
    }
    // m = (q·Nmax − N) / ((q − 1)·N), whose variance is kept by Welford's method.
    double magnetization = ((double) model.spins * most / spin.length - 1) / (model.spins - 1);
    double deviation = magnetization - meanMagnetization;
    meanMagnetization += deviation / ++measured;
    squaredDeviations += deviation * (magnetization - meanMagnetization);
  }

  /** Returns the susceptibility density χT/N, which is the variance of the magnetization. */
  double susceptibility() {
    return squaredDeviations / measured;
  }

  /** Returns whether any edge's ends were frozen together in over half of the sweeps. */
  boolean hasOrder() {
    return Arrays.stream(together).anyMatch(this::holds);
  }

  private boolean holds(int sweepsTogether) {
    return sweepsTogether > measured / 2;
  }

  /**
   * Returns a label for each node: the components of the edges whose ends were frozen together in
   * over half of the sweeps. Directed growth also joins each node to its most correlated neighbour.
   */
  int[] clusters(boolean directedGrowth) {
    DisjointSets clusters = new DisjointSets(model.nodes);
    int[] closest = new int[model.nodes];
    int[] mostOften = new int[model.nodes];
    for (int edge = 0; edge < together.length; edge++) {
      if (edge % BLOCK == 0) {
        monitor.checkCancelled();
      }
      int one = model.lower[edge];
      int other = model.higher[edge];
      if (holds(together[edge])) {
        clusters.join(one, other);
      }
      if (together[edge] > mostOften[one]) {
        mostOften[one] = together[edge];
        closest[one] = other;
      }
      if (together[edge] > mostOften[other]) {
        mostOften[other] = together[edge];
        closest[other] = one;
      }
    }
    for (int node = 0; directedGrowth && node < model.nodes; node++) {
      if (mostOften[node] > 0) {
        clusters.join(node, closest[node]);
      }
    }
    return clusters.labels();
  }
}
