package huebit.rtl.synthesis;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class RouterWatchTest {
  @Test
  void aRouterThatGoesRoundIsStopped() {
    assertThatThrownBy(() -> follow(row -> 3844 + row % 2))
        .isInstanceOf(RouterWatch.NoHeadwayException.class);
  }

  @Test
  void slowHeadwayIsEnough() {
    assertThatCode(() -> follow(row -> 3844 - row / 100)).doesNotThrowAnyException();
  }

  private static void follow(IntUnaryOperator remaining) {
    RouterWatch watch = new RouterWatch();
    for (int row = 0; row < 1000; row++) {
      watch.accept(
          "Info:     204000 |   202944       1055 | 1000     0 |      "
              + remaining.applyAsInt(row)
              + "|       0.20      48.36|");
    }
  }
}
