package org.flowclust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.flowclust.internal.run.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MCL | INFLATION | 1 | must be above 1",
        "MCL | INFLATION | NaN | is not a number",
        "R_MCL | BALANCE | -1 | between 0 and 5",
        "MLR_MCL | CLUSTERS | 0 | at least 1",
        "MLR_MCL | CLUSTERS | 2.5 | not a whole number",
        "MLR_MCL | CLUSTERS | 3000000000 | too large",
        "MLR_MCL | PRESET | best | not one of communities, modules, paper",
        "MLR_MCL | COLUMN | <b> | letters, digits",
        "MCL | BALANCE | 1 | MCL takes no balance",
        "MCL | CORRECTION | chance | MCL takes no correction",
        "R_MCL | COARSEST_SIZE | 10 | R-MCL takes no coarsest size",
        "PACCO | HUBS | full | PaCCo takes no rule for hubs",
        "R_MCL | EXPANSION | 3 | R-MCL takes no expansion",
        "PACCO | CLUSTERS | 3 | PaCCo takes no number of clusters",
        "PACCO | PRESET | modules | PaCCo takes no modules preset"
      })
  void aWrongValueIsRefusedWithWhatIsAllowed(
      Algorithm algorithm, Option option, String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> option.applyTo(Settings.of(algorithm), text))
        .withMessageContaining(message);
  }

  @Test
  void aChangeLeavesTheOriginalAsItWas() {
    Settings original = Settings.of(Algorithm.MCL);
    assertThat(original.withSeed(7).seed()).isEqualTo(7);
    assertThat(original).isEqualTo(Settings.of(Algorithm.MCL));
  }

  @Test
  void everyChangedValueSurvivesBeingWrittenAsText() {
    Settings changed =
        Settings.of(Algorithm.MLR_MCL)
            .withPreset(Preset.PAPER)
            .withClusters(3)
            .withInflation(1.7)
            .withBalance(0.1)
            .withCoarsestSize(9)
            .withCoarsening(Coarsening.GROUPS)
            .withCorrection(Correction.CHANCE)
            .withRefinement(Refinement.NCUT)
            .withWeightColumn("p value")
            .withUseWeights(false)
            .withTransform(WeightTransform.NEG_LOG)
            .withCutoff(1e-80)
            .withMerge(Merge.MAX)
            .withNegative(NegativeWeights.IGNORE)
            .withColumnPrefix("Run 2")
            .withSeed(-5)
            .withThreads(3);
    Settings read = Settings.of(Algorithm.MLR_MCL);
    for (Map.Entry<String, String> entry : Option.changedIn(changed).entrySet()) {
      read = Option.choice(Option.class, entry.getKey()).applyTo(read, entry.getValue());
    }
    assertThat(read).isEqualTo(changed);
  }
}
