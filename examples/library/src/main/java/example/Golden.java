package example;

import huebit.model.Design;
import java.util.Arrays;
import java.util.List;

/** Builds a design in Java and prints golden values. Run it with: mvn -q compile exec:java */
public final class Golden {
  private Golden() {}

  public static void main(String[] args) {
    Design design =
        Design.builder("warm_yellow", "u8")
            .stage("six-hue")
            .set("coefficient", "s1.10")
            .set("hue.yellow", List.of(0.0, -0.12, 0.0))
            .build();
    System.out.println(Arrays.toString(design.convert(255, 255, 0)));
    System.out.println(Arrays.toString(design.reference(255, 255, 0)));
  }
}
