package huebit.model.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ToneTest {
  @Test
  void anInverseToesJoinsAreWhereTheToesJoinsLead() {
    Tone toe = Tone.lightnessToe(0.1, 0.05);
    Tone inverse = Tone.inverseLightnessToe(0.1, 0.05);
    assertThat(inverse.joins()).hasSameSizeAs(toe.joins());
    for (int i = 0; i < toe.joins().size(); i++) {
      assertThat(inverse.joins().get(i)).isCloseTo(toe.at(toe.joins().get(i)), within(1e-12));
    }
  }

  @Test
  void linesJoinUnevenPointsAndStayLevelBeyondThem() {
    Tone lines = Tone.through(new double[] {0, 0.25, 0.75}, new double[] {0.5, 1, 0});
    assertThat(new double[] {lines.at(-1), lines.at(-0.0), lines.at(0.375), lines.at(2)})
        .containsExactly(0.5, 0.5, 0.75, 0);
  }
}
