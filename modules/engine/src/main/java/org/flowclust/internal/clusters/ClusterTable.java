package org.flowclust.internal.clusters;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.work.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * What there is to say about each cluster: the rows of the Clusters window and of the command's
 * table, and the report's leading members. Measures are on absolute weights, and take one pass over
 * each cluster's edges.
 */
public final class ClusterTable {
  /** This many members stand for a cluster. */
  private static final int LEADERS = 3;

  /** A term stands for a whole cluster only if at least one in this many members has it. */
  private static final int COMMON = 3;

  private static final Set<String> MEASURED_HERE = Set.of("density", "confidence");

  private final InputGraph graph;
  private final Membership membership;
  private final IntFunction<String> labels;
  private final Quality quality;
  private final double[] innerWeights;
  private final long[] innerEdges;
  private final int[] shared;
  private final int[][] ranked;
  private final double[] confidences;
  private final @Nullable EnrichedTerm[] terms;
  private final @Nullable EnrichedTerm[] commonTerms;
  private final List<Measure.Series> measures;
  private final String[] names;

  private ClusterTable(Builder given, Monitor monitor) {
    graph = given.graph;
    membership = given.membership;
    labels = given.labels;
    int count = membership.count();
    quality = Quality.of(graph.network(), membership);
    innerWeights = new double[count];
    innerEdges = new long[count];
    shared = new int[count];
    ranked = new int[count][];
    confidences = new double[count];
    double[] inside = new double[membership.nodeCount()];
    for (int cluster = 0; cluster < count; cluster++) {
      measure(cluster, inside, monitor);
      confidences[cluster] =
          Arrays.stream(ranked[cluster]).mapToDouble(given.confidence).average().orElse(Double.NaN);
    }
    measures = given.measures;
    terms = new EnrichedTerm[count];
    commonTerms = new EnrichedTerm[count];
    for (EnrichedTerm term : given.terms) {
      if (terms[term.cluster()] == null) {
        terms[term.cluster()] = term;
      }
      if (commonTerms[term.cluster()] == null
          && term.inCluster() * COMMON >= membership.size(term.cluster())) {
        commonTerms[term.cluster()] = term;
      }
    }
    names = Names.of(this, given.names, monitor);
  }

  /** Starts a table of a graph's clusters. The labels are the nodes' names for a reader. */
  public static Builder of(InputGraph graph, Membership membership, IntFunction<String> labels) {
    return new Builder(graph, membership, labels);
  }

  private void measure(int cluster, double[] inside, Monitor monitor) {
    Network network = graph.network();
    int[] members = membership.members(cluster);
    for (int node : members) {
      monitor.checkCancelled();
      inside[node] = 0;
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        if (membership.holds(cluster, network.neighbours()[at])) {
          inside[node] += Math.abs(network.weight(at));
          innerEdges[cluster]++;
        }
      }
      innerWeights[cluster] += inside[node] / 2;
      shared[cluster] += membership.bestFirst(node).length > 1 ? 1 : 0;
    }
    innerEdges[cluster] /= 2;
    IntArrays.mergeSort(members, (one, other) -> Double.compare(inside[other], inside[one]));
    ranked[cluster] = members;
  }

  /** Returns the graph. */
  public InputGraph graph() {
    return graph;
  }

  /** Returns which nodes are in which clusters. */
  public Membership membership() {
    return membership;
  }

  /** Returns the number of clusters. */
  public int count() {
    return membership.count();
  }

  /** Returns a node's label. */
  public String label(int node) {
    return labels.apply(node);
  }

  /** Returns a cluster's name: the user's, else its strongest term, else its leading members. */
  public String name(int cluster) {
    return names[cluster];
  }

  /** Returns whether any member has an edge. */
  public boolean hasEdges(int cluster) {
    return innerEdges[cluster] > 0 || ncut(cluster) > 0;
  }

  /** Returns the share of a cluster's edge weight that leaves it, or 0 if it has no edges. */
  public double ncut(int cluster) {
    return quality.ncut(cluster);
  }

  /** Returns a cluster's term of the weighted modularity. */
  public double modularity(int cluster) {
    return quality.modularity(cluster);
  }

  /** Returns the weighted modularity of all clusters. */
  public double modularity() {
    return quality.modularity();
  }

  /** Returns the share of the pairs of members that an edge joins; NaN for a single node. */
  public double density(int cluster) {
    double size = membership.size(cluster);
    return innerEdges[cluster] / (size * (size - 1) / 2);
  }

  /** Returns the weight of the edges inside a cluster, in the user's unit. */
  public double innerWeight(int cluster) {
    return Link.inUsersUnit(innerWeights[cluster], graph);
  }

  /** Returns the members' mean confidence, or NaN unless all have one. */
  public double confidence(int cluster) {
    return confidences[cluster];
  }

  /** Returns how many members are in another cluster too. */
  public int shared(int cluster) {
    return shared[cluster];
  }

  /** Returns the over-represented term with the smallest p-value. */
  public Optional<EnrichedTerm> term(int cluster) {
    return Optional.ofNullable(terms[cluster]);
  }

  /**
   * Returns the strongest term that a third of the members have. A rarer one would misname them.
   */
  public Optional<EnrichedTerm> namingTerm(int cluster) {
    return Optional.ofNullable(commonTerms[cluster]);
  }

  /** Returns the method's own measures for each cluster. */
  public List<Measure.Series> measures() {
    return measures;
  }

  /** Returns the members, those with most weight inside first. The array must not be changed. */
  public int[] ranked(int cluster) {
    return ranked[cluster];
  }

  /** Returns the labels of the first few of {@link #ranked}. */
  public List<String> leaders(int cluster) {
    return Arrays.stream(ranked[cluster])
        .limit(LEADERS)
        .mapToObj(labels)
        .collect(Collectors.toList());
  }

  /** Returns whether any cluster has a confidence. */
  public boolean hasConfidence() {
    return Arrays.stream(confidences).anyMatch(Double::isFinite);
  }

  /** Returns whether any node is in two clusters. */
  public boolean overlaps() {
    return membership.shared() > 0;
  }

  /** Returns whether any cluster has an over-represented term. */
  public boolean hasTerms() {
    return Arrays.stream(terms).anyMatch(term -> term != null);
  }

  /** Gathers what a table is made from. */
  public static final class Builder {
    private final InputGraph graph;
    private final Membership membership;
    private final IntFunction<String> labels;
    private IntToDoubleFunction confidence = node -> Double.NaN;
    private List<EnrichedTerm> terms = List.of();
    private List<Measure.Series> measures = List.of();
    private IntFunction<Optional<String>> names = cluster -> Optional.empty();

    private Builder(InputGraph graph, Membership membership, IntFunction<String> labels) {
      this.graph = graph;
      this.membership = membership;
      this.labels = labels;
    }

    /** Adds each node's confidence, which is NaN where it has none. */
    public Builder withConfidence(IntToDoubleFunction ofNode) {
      confidence = ofNode;
      return this;
    }

    /** Adds the clusters' over-represented terms, the strongest first. */
    public Builder withTerms(List<EnrichedTerm> strongestFirst) {
      terms = strongestFirst;
      return this;
    }

    /**
     * Adds a method's own measures for each cluster, but for those that the table measures itself.
     */
    public Builder withMeasures(List<Measure.Series> own) {
      measures =
          own.stream()
              .filter(series -> !MEASURED_HERE.contains(series.measure().name()))
              .collect(Collectors.toList());
      return this;
    }

    /** Adds the names that some clusters have been given. */
    public Builder withNames(IntFunction<Optional<String>> ofCluster) {
      names = ofCluster;
      return this;
    }

    /** Measures and names the clusters. */
    public ClusterTable build(Monitor monitor) {
      return new ClusterTable(this, monitor);
    }
  }
}
