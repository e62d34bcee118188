package huebit.rtl.hdl;

import huebit.model.Design;
import huebit.testkit.Project;

/** Designs that several tests use. */
final class Samples {
  private Samples() {}

  static Design warmYellow() {
    return Design.read(Project.file("examples/warm_yellow.toml"));
  }

  static Design xyzToCmyk() {
    return Design.read(Project.file("examples/xyz_to_cmyk.toml"));
  }

  /** The 17-node table of that example, alone. */
  static Design table() {
    return of("inks", "u8", "kind = 'lut3d'\ntable = 'xyz_to_cmyk.csv'");
  }

  /** The identity, with s1.10 coefficients. */
  static Design matrix(String input) {
    return of("unity", input, "kind = 'matrix'\nmatrix = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]");
  }

  /** A design from the keys of its stages. */
  static Design of(String name, String input, String... stages) {
    String head = "format = 1\nname = '" + name + "'\ninput = '" + input + "'\n[[stage]]\n";
    return Design.parse(head + String.join("\n[[stage]]\n", stages), Project.file("examples"));
  }
}
