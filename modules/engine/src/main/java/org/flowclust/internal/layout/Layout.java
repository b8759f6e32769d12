package org.flowclust.internal.layout;

import java.util.Arrays;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * The Cluster Layout. Each cluster gets a disc of its own. Discs with heavy edges between them lie
 * near each other, a node lies near its neighbours and towards the other clusters that it touches,
 * and separate parts of the graph stand in rows. No two nodes overlap, and no two discs.
 *
 * <p>A step takes O(m + n log n) time. The number of steps follows from the graph's size and not
 * from a clock, so the same graph and clusters give the same places on any machine.
 */
public final class Layout {
  /** What a progress bar says. */
  static final String PHASE = "Laying the graph out";

  /** Gephi draws edges up to 16 wide, and they would swallow nodes of its own radius, 10. */
  private static final double USUAL_RADIUS = 30;

  /** All nodes fill a disc of about this radius at most, so that the layout fits Gephi's view. */
  private static final double MOST_FILLED = 2500;

  /** A node's area grows more slowly than its degree, so that no hub hides its cluster. */
  private static final double GROWTH = 0.3;

  /** A node keeps this many typical radii clear around itself. */
  private static final double NODE_MARGIN = 0.25;

  /** A graph of up to about so many nodes is read with their labels, and keeps this much more. */
  private static final double LABELLED = 100;

  private static final double LABEL_MARGIN = 0.55;

  /** A disc keeps room for an outline and a name: typical radii, and a share of its own radius. */
  private static final double DISC_MARGIN = 1.6;

  private static final double DISC_SHARE = 0.08;

  /** In a crowd of so many discs, the largest few keep more room, for a picture to name them. */
  private static final int CROWD = 100;

  private static final int NAMED = 24;

  /** That room is about a line of text: this share of the radius that all nodes would fill. */
  private static final double NAME_ROOM = 0.1;

  /** A node without fellows keeps a disc this many times its size, so that its edges show. */
  private static final double LONE = 1.7;

  private static final Forces NODES = new Forces(0.22, 0.6);
  private static final Forces DISCS = new Forces(0.5, 0.95);

  /** An edge to another cluster pulls this much as one inside. */
  private static final double CROSSING_PULL = 0.5;

  private static final int MOST_STEPS = 200;

  /** Fewer steps would leave a cluster worse than its start, the sunflower. */
  private static final int FEWEST_STEPS = 30;

  /** The steps together should cost this many visits to an edge: a few seconds. */
  private static final double BUDGET = 1e9;

  /** If even the fewest steps cost more than this, none is taken. */
  private static final double LIMIT = 1e10;

  /** A circle's repulsion costs about this many visits to an edge. */
  private static final double CIRCLE_COST = 300;

  private static final long BYTES_PER_NODE = 400;
  private static final long BYTES_PER_EDGE = 72;

  private final Network network;
  private final Clustering groups;
  private final int[][] members;
  private final Circles nodes;
  private final Circles discs;
  private final double typical;
  private double nameRoom;

  private Layout(Network network, Clustering groups, double[] radii) {
    this.network = network;
    this.groups = groups;
    members = membersOf(groups);
    typical = Arrays.stream(radii).average().orElse(USUAL_RADIUS);
    double margin = typical * (NODE_MARGIN + LABEL_MARGIN * Math.min(1, LABELLED / radii.length));
    nodes = new Circles(Arrays.stream(radii).map(own -> own + margin).toArray());
    discs = new Circles(new double[groups.count()]);
  }

  private static int stepsFor(Network network) {
    double cost = 2.0 * network.edgeCount() + CIRCLE_COST * network.nodeCount();
    return FEWEST_STEPS * cost > LIMIT
        ? 0
        : (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, BUDGET / cost));
  }

  /** Returns radii that grow with the degree, on a scale that suits Gephi. */
  public static double[] radiiByDegree(Network network) {
    double[] radii = new double[network.nodeCount()];
    Arrays.setAll(radii, node -> StrictMath.pow(1 + network.degree(node), GROWTH));
    double mean = Math.min(USUAL_RADIUS, MOST_FILLED / Math.sqrt(radii.length));
    double factor = mean / Arrays.stream(radii).average().orElse(1);
    // Gephi keeps sizes as floats, and a second layout with these sizes must give the same places.
    Arrays.setAll(radii, node -> (float) (factor * radii[node]));
    return radii;
  }

  /**
   * Returns each node's place, around the origin.
   *
   * @param clusterOf each node's cluster, as a small number; negative for a node that is in none.
   *     Where clusters overlap it is the one that fits best, and the node's edges draw it to the
   *     rim that faces the others.
   * @param radii each node's radius, finite and positive
   * @throws org.flowclust.FlowClustException on a cancel, or if the graph does not fit in memory
   */
  public static Circles of(Network network, int[] clusterOf, double[] radii, Monitor monitor) {
    Memory.require(
        BYTES_PER_NODE * network.nodeCount() + BYTES_PER_EDGE * network.edgeCount(),
        PHASE,
        "A filtered, smaller graph may fit.");
    int[] labels = clusterOf.clone();
    int unused = Arrays.stream(labels).max().orElse(0) + 1;
    for (int node = 0; node < labels.length; node++) {
      labels[node] = labels[node] < 0 ? unused++ : labels[node];
    }
    Circles placed = new Circles(radii);
    new Layout(network, Clustering.of(labels), radii).run(placed, monitor);
    return placed;
  }

  /** The discs are arranged at estimated sizes first, so that nodes know which way to face. */
  private void run(Circles placed, Monitor monitor) {
    Network links = links(monitor);
    int[][] parts = membersOf(Clustering.components(links));
    if (parts.length > 0 && parts[0].length > CROWD) {
      nameRoom = NAME_ROOM * nodes.radiusAtDensity(1);
    }
    for (int group = 0; group < members.length; group++) {
      Circles own = nodes.some(members[group]);
      sizeDisc(group, own.count() == 1 ? own.radius[0] : own.radiusAtDensity(NODES.usualDensity()));
    }
    arrangeDiscs(links, parts, true, monitor.part(0, 0.2));
    arrangeNodes(monitor.part(0.2, 0.9));
    Circles[] arranged = arrangeDiscs(links, parts, false, monitor.part(0.9, 1));
    Shelves.pack(arranged, typical);
    for (int part = 0; part < parts.length; part++) {
      discs.place(parts[part], arranged[part]);
    }
    for (int node = 0; node < placed.count(); node++) {
      placed.x[node] = nodes.x[node] + discs.x[groups.clusterOf(node)];
      placed.y[node] = nodes.y[node] + discs.y[groups.clusterOf(node)];
    }
    placed.centre();
  }

  private void sizeDisc(int group, double reach) {
    double margin = DISC_SHARE * reach + DISC_MARGIN * typical + (group < NAMED ? nameRoom : 0);
    discs.radius[group] = groups.size(group) == 1 ? LONE * reach : reach + margin;
  }

  private Circles[] arrangeDiscs(Network links, int[][] parts, boolean afresh, Monitor monitor) {
    Circles[] arranged = new Circles[parts.length];
    int steps = stepsFor(links);
    int[] rank = ranks(parts, discs.count());
    int done = 0;
    for (int part = 0; part < parts.length; part++) {
      Springs springs = new Springs(parts[part].length);
      for (int group : parts[part]) {
        for (int at = links.offsets()[group]; at < links.offsets()[group + 1]; at++) {
          springs.add(rank[links.neighbours()[at]], links.weight(at));
        }
        springs.next();
      }
      Monitor own = share(monitor, done, parts[part].length, discs.count());
      arranged[part] = discs.some(parts[part]);
      if (afresh) {
        DISCS.arrange(arranged[part], springs, 2 * steps, own);
      } else {
        DISCS.settle(arranged[part], springs, steps / 2, own);
      }
      discs.place(parts[part], arranged[part]);
      done += parts[part].length;
    }
    return arranged;
  }

  /** Places each cluster's nodes around the origin, and fits its disc to them. */
  private void arrangeNodes(Monitor monitor) {
    int steps = stepsFor(network);
    int[] rank = ranks(members, nodes.count());
    int done = 0;
    for (int group = 0; group < members.length; group++) {
      Circles own = nodes.some(members[group]);
      if (own.count() > 1) {
        Springs springs = springsIn(group, rank, own.radiusAtDensity(NODES.usualDensity()));
        NODES.arrange(own, springs, steps, share(monitor, done, own.count(), nodes.count()));
      }
      own.centre();
      nodes.place(members[group], own);
      sizeDisc(group, own.reach());
      done += own.count();
    }
  }

  /** An edge that leaves the cluster pulls to the point of the rim that faces the other one. */
  private Springs springsIn(int group, int[] rank, double rim) {
    Springs springs = new Springs(members[group].length);
    for (int node : members[group]) {
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        int neighbour = network.neighbours()[at];
        int other = groups.clusterOf(neighbour);
        if (other == group) {
          springs.add(rank[neighbour], pull(at));
        } else {
          double dx = discs.x[other] - discs.x[group];
          double dy = discs.y[other] - discs.y[group];
          double toRim = rim / Math.sqrt(dx * dx + dy * dy);
          springs.addFixed(dx * toRim, dy * toRim, CROSSING_PULL * pull(at));
        }
      }
      springs.next();
    }
    return springs;
  }

  /** Weights count by their square root, so that a few heavy edges do not crush the rest. */
  private float pull(int entry) {
    return (float) Math.sqrt(Math.abs(network.weight(entry))) + Float.MIN_NORMAL;
  }

  /** Returns the graph of the groups, with the summed pulls between them. */
  private Network links(Monitor monitor) {
    float[] pulls = new float[network.offsets()[network.nodeCount()]];
    for (int at = 0; at < pulls.length; at++) {
      pulls[at] = pull(at);
    }
    Network pulling = new Network(network.offsets(), network.neighbours(), pulls);
    try (Workers workers = new Workers(1, monitor)) {
      return CoarseGraph.of(pulling).contract(groups.toArray(), groups.count(), workers).network();
    }
  }

  private static Monitor share(Monitor whole, int done, int own, int all) {
    return whole.part((double) done / all, (double) (done + own) / all);
  }

  private static int[][] membersOf(Clustering clustering) {
    int[] sorted = clustering.nodesByCluster();
    int[][] members = new int[clustering.count()][];
    int from = 0;
    for (int cluster = 0; cluster < members.length; cluster++) {
      members[cluster] = Arrays.copyOfRange(sorted, from, from + clustering.size(cluster));
      from += clustering.size(cluster);
    }
    return members;
  }

  /** Returns each element's place within its own set. */
  private static int[] ranks(int[][] sets, int count) {
    int[] rank = new int[count];
    for (int[] set : sets) {
      for (int at = 0; at < set.length; at++) {
        rank[set[at]] = at;
      }
    }
    return rank;
  }
}
