package org.flowclust.files.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.internal.work.Monitor;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ImportController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

/** Gephi finds the importer by a file's extension, as File > Open does. */
class FormImporterTest {
  @TempDir Path folder;

  @Test
  void gephiOpensAnAbcFileWithTheHeaviestOfParallelEdges() throws IOException {
    Container container = open("café\tcafè\t2\ncafè\tcafé\t3\ncafè\tNew York\n");
    assertThat(container.getUnloader().getEdges())
        .allMatch(edge -> edge.getDirection() == EdgeDirection.UNDIRECTED)
        .map(
            edge ->
                edge.getSource().getId() + "|" + edge.getTarget().getId() + "|" + edge.getWeight())
        .containsExactly("cafè|café|3.0", "cafè|New York|1.0");
  }

  @Test
  void ofEValuesTheSmallerCountsAndZeroIsKept() throws IOException {
    Container container = open("a b 1e-90\nb a 1e-20\nb c 0.0\nc d 1e-3\n");

    assertThat(container.getUnloader().getEdges())
        .map(EdgeDraft::getWeight)
        .containsExactly(1e-90, 1e-90, 1e-3);
  }

  @Test
  void aPairThatTwoExperimentsFoundHasBothTypes() throws IOException {
    String text =
        "Official Symbol Interactor A\tOfficial Symbol Interactor B\tExperimental System"
            + "\tExperimental System Type\n"
            + "a\tb\tTwo-hybrid\tphysical\n"
            + "b\ta\tSynthetic Lethality\tgenetic\n";

    assertThat(
            read(Files.writeString(folder.resolve("tab3.txt"), text))
                .drafts("a")
                .getUnloader()
                .getEdges())
        .map(edge -> edge.getValue("experimental system type"))
        .containsExactly("genetic|physical");
  }

  @Test
  void repeatedLinesAreAddedUpUnlessThatWouldLoseSomething() throws IOException {
    Path plain = Files.writeString(folder.resolve("plain.csv"), "source,target\na,b\nb,a\n");
    Path texts =
        Files.writeString(folder.resolve("texts.csv"), "source,target,text\na,b,hi\nb,a,bye\n");

    assertThat(read(plain).drafts("a").getUnloader().getEdges())
        .map(EdgeDraft::getWeight)
        .containsExactly(2.0);
    assertThat(read(texts).drafts("a").getUnloader().getEdges())
        .map(edge -> edge.getValue("text"))
        .containsExactly("hi", "bye");
  }

  @Test
  void aFaultyFileOpensNothing() {
    assertThatThrownBy(() -> open("a b 1\nb c heavy\n")).hasMessageContaining("graph.abc, line 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a.sif;a pp b c;a|b|1.0 a|c|1.0",
        "a.m8;a,a,100.0,90,0,0,1,90,1,90,0.0,99/a,b,91.5,90,1,0,1,90,1,90,1e-9,50/b,a,91.5,90,1,0,1,90,1,90,1e-9,60;b|a|60.0",
        "a.mitab;uniprotkb:P1\tuniprotkb:P2;P1|P2|1.0",
        "a.MTX;%%MatrixMarket matrix coordinate real symmetric/2 2 1/2 1 0.5;2|1|0.5"
      })
  void gephiOpensTheFormsOfOtherTools(String name, String lines, String edges) throws IOException {
    assertThat(open(name, lines.replace('/', '\n')).getUnloader().getEdges())
        .map(
            edge ->
                edge.getSource().getId() + "|" + edge.getTarget().getId() + "|" + edge.getWeight())
        .containsExactly(edges.split(" "));
  }

  @Test
  void aFileOfAnyNameIsReadByItsContentOrDoubted() throws IOException {
    Path list = Files.writeString(folder.resolve("list.tsv"), "a\tb\t0.5\nb\tc\t2\n");
    Container drafts = read(list).drafts("list");
    Path nodes = Files.writeString(folder.resolve("nodes.csv"), "Id,Label\n1,a\n2,b\n");

    assertThat(read(nodes).remarks().warnings())
        .singleElement()
        .asString()
        .contains("table of nodes")
        .doesNotContain("--");
    assertThat(drafts.getUnloader().getEdges())
        .extracting(edge -> edge.getWeight())
        .containsExactly(0.5, 2.0);
  }

  @Test
  void noExtensionHasTwoImporters() {
    assertThat(Lookup.getDefault().lookup(ImportController.class).getFileTypes())
        .flatExtracting(type -> List.of(type.getExtensions()))
        .contains(".csv", ".gexf", ".sif")
        .doesNotHaveDuplicates();
  }

  private static Opening read(Path file) {
    Opening opening = new Opening(new Source(file, InputForm.EDGES, new Dialect(), null));
    opening.read(Monitor.NONE);
    return opening;
  }

  private Container open(String text) throws IOException {
    return open("graph.abc", text);
  }

  private Container open(String name, String text) throws IOException {
    Path file =
        Files.writeString(folder.toRealPath().resolve(name), text, Charset.forName("windows-1252"));
    return Lookup.getDefault().lookup(ImportController.class).importFile(file.toFile());
  }
}
