package huebit.vectors;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The ROM file formats, all of which are both read and written. */
public enum RomFormat {
  /** Verilog's {@code $readmemh}. */
  READMEMH("hex", "memh"),
  /** Verilog's {@code $readmemb}. */
  READMEMB("memb"),
  /** {@code $readmemh} with an address line, as Xilinx tools and srec_cat want it. */
  XILINX_MEM("mem", "vmem"),
  /** Xilinx coefficient file. */
  COE("coe"),
  /** Intel (Altera) memory initialization file. */
  INTEL_MIF("mif"),
  /** Bare binary lines. */
  XILINX_MIF("xilinx.mif"),
  /** Intel HEX, written with byte addresses. */
  INTEL_HEX("ihex", "ihx", "mcs"),
  /** Intel HEX with one word a record and word addresses. */
  QUARTUS_HEX("quartus.hex"),
  /** Motorola S-record. */
  SREC("srec", "s19", "s28", "s37", "mot"),
  /** Lattice memory file. */
  LATTICE_MEM("lattice.mem"),
  /** Gowin memory initialization file. */
  GOWIN_MI("mi"),
  /** Raw bytes, each word padded to whole bytes. */
  BINARY("bin", "raw"),
  /** A C array. */
  C_HEADER("h", "c");

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> extensions;

  RomFormat(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** The end of a written file's name, without the first dot. No two formats share one. */
  public String extension() {
    return extensions.get(0);
  }

  /** The name that flags and reports use, such as {@code intel-hex}. */
  public String label() {
    return Words.of(this);
  }

  /** Whether the file is a series of checksummed records, which may start at any address. */
  public boolean isLoadFile() {
    return this == INTEL_HEX || this == QUARTUS_HEX || this == SREC;
  }

  /** Every format's label. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(RomFormat::label).toList();
  }

  /**
   * The format with this label or extension.
   *
   * @throws BadInputException if there is none
   */
  public static RomFormat named(String name) {
    String typed = Words.fold(name).replaceFirst("^[$.]", "");
    String word =
        switch (typed) {
          case "lattice" -> "lattice-mem";
          case "gowin" -> "gowin-mi";
          case "s-record", "srecord" -> "srec";
          default -> typed;
        };
    return Arrays.stream(values())
        .filter(format -> format.label().equals(word) || format.extensions.contains(word))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Words.quote(name) + " is not a ROM format; use " + Words.either(labels())));
  }

  /** The format that a file's name suggests. */
  public static Optional<RomFormat> ofName(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.extensions.stream().anyMatch(end -> name.endsWith("." + end)))
        .max(Comparator.comparing(format -> format.extension().contains(".")));
  }
}
