package huebit.calibration;

import static huebit.calibration.ComputedNames.SCREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.calibration.Gamut.Corner;
import huebit.colorimetry.Lab;
import huebit.colorimetry.Measurements;
import huebit.io.Progress;
import huebit.testkit.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GamutTest {
  @Property(seed = "1", tries = 30)
  void theHullOfALatticeIsItsBox(@ForAll long seed) {
    Random random = new Random(seed);
    List<Lab> lattice = new ArrayList<>();
    for (int i = 0; i < 125; i++) {
      int[] at = {i / 25, i / 5 % 5, i % 5};
      lattice.add(new Lab(10 + 20 * at[0], 20 * at[1] - 40, 20 * at[2] - 40));
    }
    Collections.shuffle(lattice, random);
    Gamut box = Gamut.around(lattice);
    for (int i = 0; i < 100; i++) {
      Lab x = i < 10 ? lattice.get(i) : anywhere(random);
      Lab clamped = new Lab(clamp(x.l() - 50) + 50, clamp(x.a()), clamp(x.b()));
      assertThat(box.nearest(x).distance(clamped)).isLessThan(1e-9);
      assertThat(box.contains(x)).isEqualTo(x.distance(clamped) < 1e-9);
    }
  }

  @Property(seed = "1", tries = 30)
  void aHullHoldsItsColours(@ForAll long seed) {
    Random random = new Random(seed);
    List<Lab> cloud = new ArrayList<>();
    for (int i = 4 + random.nextInt(200); i > 0; i--) {
      cloud.add(anywhere(random));
    }
    Gamut hull = Gamut.around(cloud);
    assertThat(cloud).allMatch(color -> hull.nearest(color).distance(color) < 0.002);
    assertThat(hull.contains(new Lab(50, 101, 0))).isFalse();
  }

  @Example
  void aHullOfScreenColoursFindsTheScreensCorners() {
    Random random = new Random(1);
    List<Lab> colors = new ArrayList<>(SCREEN.corners());
    for (int i = 0; i < 500; i++) {
      colors.add(SCREEN.colorOf(random.doubles(3).toArray()));
    }
    colors.add(new Lab(100, -5, 5));
    colors.add(new Lab(100, 5, -5));
    assertThat(Gamut.around(colors).corners()).isEqualTo(SCREEN.corners());
  }

  @Example
  void flatColoursHaveNoHull() {
    List<Lab> flat =
        List.of(new Lab(50, 0, 0), new Lab(50, 9, 0), new Lab(50, 0, 9), new Lab(50, 7, 7));
    assertThatThrownBy(() -> Gamut.around(flat)).hasMessageContaining("one plane");
  }

  /** The mesh and the ink solver find the gamut's edge in unrelated ways. */
  @Example
  void aPressesSurfaceAgreesWithItsInkSolver() {
    Measurements chart = Measurements.read(Project.file("examples/data/computed_press.csv"));
    for (double limit : new double[] {180, 300}) {
      Device press = Device.fit(chart, DeviceOptions.DEFAULT.withInkLimit(limit), Progress.NONE);
      Gamut gamut = Gamut.of(press);
      Random random = new Random(1);
      for (int i = 0; i < 300; i++) {
        Lab x = anywhere(random);
        Lab y = gamut.nearest(x);
        assertThat(press.nearest(y).distance(y)).as("printable: %s", y).isLessThan(0.5);
        assertThat(y.distance(x))
            .as("nearest: %s", x)
            .isLessThan(press.nearest(x).distance(x) + 0.5);
      }
      assertThat(gamut.corner(Corner.WHITE).distance(new Lab(100, 0, 0))).isLessThan(1e-6);
    }
  }

  private static Lab anywhere(Random random) {
    return new Lab(
        random.nextDouble(100), random.nextDouble(-100, 100), random.nextDouble(-100, 100));
  }

  private static double clamp(double value) {
    return Math.max(-40, Math.min(40, value));
  }
}
