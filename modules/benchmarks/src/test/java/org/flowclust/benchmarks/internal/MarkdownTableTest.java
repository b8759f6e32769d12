package org.flowclust.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkdownTableTest {
  @Test
  void textIsSetLeftFiguresRightAndBarsStayText() {
    MarkdownTable table = new MarkdownTable(1, List.of("Graph", "Q"));
    table.add(List.of("a|b", "0.42"));
    assertThat(table).hasToString("| Graph |    Q |\n| ----- | ---: |\n| a\\|b  | 0.42 |");
  }

  @Test
  void figuresAreRoundedAndMissingOnesAreADash() {
    assertThat(MarkdownTable.significant(0.012345)).isEqualTo("0.0123");
    assertThat(MarkdownTable.significant(1234.5)).isEqualTo("1230");
    assertThat(MarkdownTable.fixed(-0.0001, 3)).isEqualTo("0.000");
    assertThat(MarkdownTable.fixed(-0.25, 2)).isEqualTo("-0.25");
    assertThat(MarkdownTable.fixed(Double.NaN, 3)).isEqualTo("-");
  }
}
