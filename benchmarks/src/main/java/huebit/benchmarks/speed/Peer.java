package huebit.benchmarks.speed;

import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.hdl.Rtl;
import huebit.testkit.Program;
import huebit.vectors.RomFormat;
import huebit.vectors.Roms;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Another program that converts a workload's pixels, built in a folder of its own. */
final class Peer {
  private final Workload workload;
  private final Path folder;
  private final int tolerance;

  private Peer(Workload workload, Path parent, String source, int tolerance) throws IOException {
    this.workload = workload;
    this.folder = Files.createTempDirectory(parent, "peer");
    this.tolerance = tolerance;
    for (String name : List.of("peer.h", source)) {
      Files.writeString(folder.resolve(name), Workload.resource(name));
    }
    ByteBuffer bytes = ByteBuffer.allocate(3 * Workload.PIXELS * Integer.BYTES);
    Arrays.stream(workload.pixels()).forEach(codes(bytes)::put);
    Files.write(folder.resolve("in.bin"), bytes.array());
  }

  /** Verilator on the design's generated RTL. */
  static Peer verilator(Workload workload, Path parent) throws IOException {
    Peer peer = new Peer(workload, parent, "verilator.cpp", 0);
    Design design = workload.design();
    Files.writeString(peer.folder.resolve("dut.v"), Rtl.of(design, RtlOptions.DEFAULT).verilog());
    Roms.of(design).write(Files.createDirectory(peer.folder.resolve("rom")), RomFormat.READMEMH);
    peer.shell(
        "verilator --cc --exe --build -O3 --x-assign fast --x-initial fast --noassert --prefix Vdut"
            + (" --top-module " + design.name() + " -CFLAGS '" + peer.flags() + "'")
            + " -MAKEFLAGS 'OPT_FAST=-O3 OPT_GLOBAL=-O1' -o ../peer dut.v verilator.cpp");
    return peer;
  }

  /** The six-hue circuit in C: with AVX2 intrinsics, or for gcc to vectorise. */
  static Peer c(Workload workload, Path parent, boolean intrinsics) throws IOException {
    Peer peer = new Peer(workload, parent, "six_hue.c", 0);
    peer.compile(
        SixHueTables.of(workload.design()), (intrinsics ? "-DINTRINSICS " : "") + "six_hue.c");
    return peer;
  }

  /** lcms2 on the cmyk workload's table. It keeps other fractions, so it may be a code off. */
  static Peer lcms(Workload workload, Path parent) throws IOException {
    Peer peer = new Peer(workload, parent, "lcms.c", 1);
    String table =
        Stream.of(Workload.inks())
            .flatMapToInt(Arrays::stream)
            .mapToObj(ink -> String.valueOf(257 * ink))
            .collect(Collectors.joining(",\n"));
    peer.compile(table, "lcms.c -llcms2");
    return peer;
  }

  /**
   * Its best rate in Mpx/s over some seconds of CPU time, once its outputs are seen to be right.
   */
  double rate(double seconds) throws IOException {
    double rate = Double.parseDouble(shell("./peer in.bin out.bin " + seconds).strip());
    int[][] outputs = workload.newOutputs();
    Arrays.stream(outputs)
        .forEach(codes(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.bin"))))::get);
    int difference = workload.largestDifference(outputs);
    if (difference > tolerance) {
      throw new IllegalStateException("a peer differs from the model by " + difference + " codes");
    }
    return rate;
  }

  private void compile(String tables, String arguments) throws IOException {
    Files.writeString(folder.resolve("tables.h"), tables);
    shell("gcc -O3 " + flags() + " -o peer " + arguments);
  }

  private String flags() {
    Design design = workload.design();
    return ("-march=native -DPIXELS=" + Workload.PIXELS + " -DBITS=" + design.input().width())
        + (" -DOUTPUTS=" + design.outputNames().size() + " -DROUND_SECONDS=" + Rates.ROUND_SECONDS);
  }

  private String shell(String command) {
    return Program.run(folder, "sh", "-c", command).succeeded();
  }

  private static IntBuffer codes(ByteBuffer bytes) {
    return bytes.order(ByteOrder.nativeOrder()).asIntBuffer();
  }
}
