package org.flowclust.internal.flow;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;

/** The papers' operators, one by one, on full matrices indexed [column][row]. */
final class Dense {
  private Dense() {}

  static double[][] withLoops(CoarseGraph level) {
    Network network = level.network();
    double[][] matrix = new double[level.nodeCount()][level.nodeCount()];
    for (int node = 0; node < matrix.length; node++) {
      matrix[node][node] = level.loops()[node] + level.inner()[node];
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        matrix[node][network.neighbours()[at]] = network.weights()[at];
      }
    }
    return matrix;
  }

  static double[][] transformed(double[][] a) {
    double[][] matrix = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        matrix[i][j] = a[i][j] / sum(a[i]) + a[i][j] / sum(a[j]);
      }
    }
    return matrix;
  }

  static double[][] normalised(double[][] matrix) {
    return eachColumn(
        matrix,
        column -> {
          double sum = sum(column);
          return Arrays.stream(column).map(value -> value / sum).toArray();
        });
  }

  static double[][] times(double[][] left, double[][] right) {
    return eachColumn(
        right,
        column -> {
          double[] product = new double[left[0].length];
          for (int k = 0; k < column.length; k++) {
            for (int row = 0; row < product.length; row++) {
              product[row] += left[k][row] * column[k];
            }
          }
          return product;
        });
  }

  static double[][] balanced(double[][] transition, double[][] flow, double balance) {
    double[] ones = new double[flow.length];
    Arrays.fill(ones, 1);
    double[] mass = times(flow, new double[][] {ones})[0];
    return normalised(
        eachColumn(
            transition,
            column -> {
              double[] weighed = column.clone();
              for (int j = 0; j < column.length; j++) {
                double p = 0;
                for (int i = 0; i < mass.length; i++) {
                  p += flow[j][i] * mass[i];
                }
                weighed[j] *= p > 1 ? Math.pow(p, -balance) : 1;
              }
              return weighed;
            }));
  }

  static double[][] raised(double[][] matrix, double power) {
    return eachColumn(
        matrix, column -> Arrays.stream(column).map(value -> Math.pow(value, power)).toArray());
  }

  static double[][] thresholdPruned(double[][] matrix) {
    return eachColumn(
        matrix,
        column -> {
          double max = Arrays.stream(column).max().orElseThrow();
          double average = Arrays.stream(column).filter(value -> value > 0).average().orElseThrow();
          return from(
              column, Math.min(max, Math.max(1e-7, 0.9 * average * (1 - 2 * (max - average)))));
        });
  }

  static double[][] cutOff(double[][] matrix, double threshold) {
    return eachColumn(matrix, column -> from(column, threshold));
  }

  /** One iteration of R-MCL. */
  static double[][] regularized(
      double[][] flow, CoarseGraph level, double inflation, double balance) {
    double[][] transition = balanced(normalised(transformed(withLoops(level))), flow, balance);
    return normalised(thresholdPruned(raised(times(flow, transition), inflation)));
  }

  static double[][] of(FlowMatrix flow) {
    double[][] matrix = new double[flow.columnCount()][flow.rowCount];
    for (int column = 0; column < matrix.length; column++) {
      for (int at = flow.offsets[column]; at < flow.offsets[column + 1]; at++) {
        matrix[column][flow.rows[at]] += flow.values[at];
      }
    }
    return matrix;
  }

  static FlowMatrix sparse(double[]... columns) {
    int rows = columns[0].length;
    int[] offsets = new int[columns.length + 1];
    FlowMatrix flow =
        new FlowMatrix(
            rows, offsets, new int[rows * columns.length], new float[rows * columns.length]);
    int at = 0;
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < rows; row++) {
        if (columns[column][row] > 0) {
          flow.rows[at] = row;
          flow.values[at++] = (float) columns[column][row];
        }
      }
      offsets[column + 1] = at;
    }
    return flow;
  }

  static double largestDifference(double[][] a, double[][] b) {
    double largest = 0;
    for (int column = 0; column < a.length; column++) {
      for (int row = 0; row < a[column].length; row++) {
        largest = Math.max(largest, Math.abs(a[column][row] - b[column][row]));
      }
    }
    return largest;
  }

  static double sum(double[] column) {
    return Arrays.stream(column).sum();
  }

  private static double[] from(double[] column, double threshold) {
    return Arrays.stream(column).map(value -> value >= threshold ? value : 0).toArray();
  }

  private static double[][] eachColumn(double[][] matrix, UnaryOperator<double[]> change) {
    return Arrays.stream(matrix).map(change).toArray(double[][]::new);
  }
}
