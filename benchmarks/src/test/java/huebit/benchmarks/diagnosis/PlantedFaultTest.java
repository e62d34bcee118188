package huebit.benchmarks.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantedFaultTest {
  @ParameterizedTest
  @EnumSource
  void aFaultThatChangesTheDumpIsNamedAndNothingFalse(Planter.Kind kind, @TempDir Path folder) {
    Random random = new Random(2);
    List<Trial> trials =
        Stream.generate(() -> Trial.run(kind, random, 600, folder))
            .filter(Trial::changed)
            .limit(1)
            .toList();
    assertThat(trials).allMatch(trial -> trial.detected() && trial.named() && trial.unsound() == 0);
  }
}
