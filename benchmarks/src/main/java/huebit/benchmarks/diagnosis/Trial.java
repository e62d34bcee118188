package huebit.benchmarks.diagnosis;

import huebit.fixedpoint.Format;
import huebit.io.output.WholeFile;
import huebit.model.Design;
import huebit.testkit.RandomDesigns;
import huebit.vectors.DumpReport;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.Dumps;
import huebit.vectors.pixels.Packing;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One planted fault, and what {@code compare} made of it.
 *
 * @param changed whether the fault changes the dump at all
 * @param unsound how many of the explanations given do not reproduce the dump
 */
record Trial(
    Explanation planted,
    boolean changed,
    boolean detected,
    boolean named,
    int given,
    long unsound) {
  /** A fault of one kind in a random design, on random pixels. */
  static Trial run(Planter.Kind kind, Random random, int count, Path folder) {
    while (true) {
      Design design = Design.read(RandomDesigns.any(random.nextInt(1 << 30), folder));
      Optional<Explanation> fault = new Planter(design, random).plant(kind);
      if (fault.isPresent()) {
        Format input = design.input();
        List<long[]> pixels =
            Stream.generate(
                    () ->
                        IntStream.range(0, 3)
                            .mapToLong(c -> input.minCode() + random.nextInt(1 << input.width()))
                            .toArray())
                .limit(count)
                .toList();
        return judged(design, fault.get(), pixels, folder);
      }
    }
  }

  private static Trial judged(Design design, Explanation fault, List<long[]> pixels, Path folder) {
    List<long[]> dump = pixels.stream().map(Device.of(design, fault)::run).toList();
    Path input = write(folder.resolve("input.hex"), pixels, design.input());
    Path actual = write(folder.resolve("actual.hex"), dump, design.output());
    DumpReport report = Dumps.compare(design, input, actual, Dumps.Options.DEFAULT);
    Explanation none = new Explanation("", "", List.of(), false, null, null);
    return new Trial(
        fault,
        !gives(Device.of(design, none), pixels, dump),
        !report.passed(),
        report.explanations().stream().anyMatch(found -> Planter.names(found, fault)),
        report.explanations().size(),
        report.explanations().stream()
            .filter(found -> !gives(Device.of(design, found), pixels, dump))
            .count());
  }

  private static boolean gives(Device device, List<long[]> pixels, List<long[]> dump) {
    return IntStream.range(0, pixels.size())
        .allMatch(i -> Arrays.equals(device.run(pixels.get(i)), dump.get(i)));
  }

  private static Path write(Path file, List<long[]> pixels, Format format) {
    Packing packing = Packing.of(format, pixels.get(0).length);
    WholeFile.writeText(
        file,
        out -> {
          for (long[] pixel : pixels) {
            out.append(packing.hex(pixel)).append('\n');
          }
        });
    return file;
  }
}
