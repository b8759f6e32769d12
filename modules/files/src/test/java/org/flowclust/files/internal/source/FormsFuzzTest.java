package org.flowclust.files.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import org.flowclust.FlowClustException;
import org.flowclust.files.internal.labels.LabelFile;
import org.flowclust.files.internal.labels.NodeIndex;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.params.provider.Arguments;

/** Damaged files give a graph or a clear refusal, and random graphs survive each form. */
class FormsFuzzTest {
  private static final List<Object[]> SAMPLES =
      Samples.all().map(Arguments::get).collect(Collectors.toList());
  private static final String[] PIECES = {
    "\n", "\t", " ", "\"", "'", ",", ":", "0", "-1", "1e999", "$", "(", ")", "[", "]", "{", "}",
    "#", "*", "\\", "|", "=", "é", "<", "\"\""
  };
  private static final List<InputForm> IN_GEPHI =
      List.of(
          InputForm.EDGES,
          InputForm.ABC,
          InputForm.SIF,
          InputForm.BLAST,
          InputForm.MITAB,
          InputForm.MTX,
          InputForm.MCI);

  private static Path file;

  @AfterContainer
  static void deleteFile() throws IOException {
    if (file != null) {
      Files.delete(file);
    }
  }

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void aDamagedSampleGivesAGraphOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    Object[] sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
    String text = damaged((String) sample[1], random);
    try {
      Parsed parsed =
          Parsed.of(
              text,
              random.nextBoolean() ? null : (InputForm) sample[0],
              dialect -> dialect.twoMode = random.nextInt(8) == 0 ? true : null,
              Parsed.DEFAULTS);
      assertThat(parsed.ids()).as(text).isNotEmpty().doesNotContain("").doesNotHaveDuplicates();
      parsed.graph.nodes.columns().forEach(column -> column.value(0));
      parsed.graph.edges.columns().forEach(column -> column.value(0));
    } catch (FlowClustException e) {
      assertThat(e.getMessage())
          .as(text)
          .endsWith(".")
          .doesNotContain("Exception")
          .hasSizeLessThan(600);
    } catch (RuntimeException e) {
      throw new AssertionError(
          text
              + " in "
              + Stream.of(e.getStackTrace())
                  .filter(frame -> frame.getClassName().contains("flowclust"))
                  .findFirst(),
          e);
    }
  }

  @Property(tries = 600, seed = "2", shrinking = ShrinkingMode.OFF)
  void nothingThatGephiShowsNamesAFlag(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = damaged((String) SAMPLES.get(random.nextInt(SAMPLES.size()))[1], random);
    file = Files.writeString(file != null ? file : Files.createTempFile("form", ""), text);
    List<String> shown = new ArrayList<>();
    try {
      Source source =
          new Source(
              file,
              IN_GEPHI.get(random.nextBoolean() ? 0 : random.nextInt(IN_GEPHI.size())),
              new Dialect(),
              null);
      if (source.form() != InputForm.GRAPHML && !source.form().isGephis()) {
        Parsed.of(source, Parsed.DEFAULTS);
      }
      shown.addAll(source.remarks().notes());
      shown.addAll(source.remarks().warnings());
      shown.addAll(
          LabelFile.read(
                  file,
                  new NodeIndex(3, node -> "abc".substring(node, node + 1), node -> null),
                  Monitor.NONE)
              .remarks()
              .notes());
    } catch (FlowClustException e) {
      shown.add(e.getMessage());
    }
    assertThat(String.join(" ", shown)).as(text).doesNotContainPattern("[ (]--[a-z]{3}");
  }

  @Property(tries = 60, seed = "3")
  void aRandomGraphIsTheSameInEveryForm(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 2 + random.nextInt(20);
    List<Object[]> edges = new ArrayList<>();
    for (int count = 1 + random.nextInt(30); count > 0; count--) {
      edges.add(
          new Object[] {
            1 + random.nextInt(nodes),
            1 + random.nextInt(nodes),
            Text.exact(Math.exp(50 * random.nextGaussian()))
          });
    }
    Function<String, String> each =
        pattern ->
            edges.stream().map(edge -> String.format(pattern, edge)).collect(Collectors.joining());
    List<String> files =
        List.of(
            "graph {" + each.apply("%s--%s[weight=\"%s\"]") + "}",
            "graph [" + each.apply("edge [ source %s target %s value %s ]") + "]",
            "*Vertices " + nodes + "\n*Edges\n" + each.apply("%s %s %s\n"),
            "dl n=" + nodes + " format=edgelist1\ndata:\n" + each.apply("%s %s %s\n"),
            "nodedef>name\nedgedef>node1,node2,weight\n" + each.apply("%s,%s,%s\n"),
            "*tie data\nfrom to strength\n" + each.apply("%s %s %s\n"),
            "<graphml><graph>"
                + each.apply("<edge source='%s' target='%s'><data key='Weight'>%s</data></edge>")
                + "</graph></graphml>",
            String.format(
                    "%%%%MatrixMarket matrix coordinate real general\n%s %1$s %s\n",
                    nodes, edges.size())
                + each.apply("%s %s %s\n"),
            "(mclheader dimensions 99x99 ) (mclmatrix begin " + each.apply("%s %s:%s $\n") + ")",
            each.apply("%s %s {'weight': %s}\n"),
            each.apply("%s\t%s" + Samples.HIT + "0.1\t%s\n"));
    for (String text : files) {
      assertThat(Parsed.of(text).edges()).as(text).isEqualTo(each.apply("%s-%s:%s ").strip());
    }
  }

  private static String damaged(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end =
          random.nextInt(10) == 0 ? text.length() : Math.min(text.length(), at + random.nextInt(4));
      text.replace(at, end, random.nextBoolean() ? "" : PIECES[random.nextInt(PIECES.length)]);
    }
    return text.toString();
  }
}
