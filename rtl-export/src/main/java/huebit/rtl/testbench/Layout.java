package huebit.rtl.testbench;

/** Where the files of a kit lie, for a design of this name. */
public record Layout(String name) {
  public static final String MANIFEST = "manifest.json";
  public static final String DESIGN = "design.toml";
  public static final String REPORT = "report.html";
  public static final String ROM = "rom/";
  public static final String LAID_OUT_ROM = ROM + "layout/";
  public static final String VECTORS = "vectors";
  public static final String INPUT = "/input.hex";
  public static final String EXPECTED = "/expected.hex";
  public static final String MAKEFILE = "tb/Makefile";
  public static final String VERILATOR_MAIN = "tb/verilator_main.cpp";

  /** The most vectors in a kit: testbenches count them in 32-bit integers. */
  public static final long MAX_VECTORS = 2_000_000_000L;

  /** The widest input pixel whose every value can be counted in the same way. */
  public static final int MAX_EXHAUSTIVE_BITS = 30;

  /** How many random pixels the DPI-C example sends. */
  public static final int SCOREBOARD_PIXELS = 20_000;

  /** A hardware description language, by its files' extension. */
  public enum Language {
    VERILOG(".v"),
    VHDL(".vhd");

    private final String extension;

    Language(String extension) {
      this.extension = extension;
    }

    public String extension() {
      return extension;
    }
  }

  public String rtl(Language language) {
    return "rtl/" + name + language.extension();
  }

  public String testbench(Language language) {
    return "tb/" + name + "_tb" + language.extension();
  }

  public static String blockTestbench(String module, Language language) {
    return "tb/blocks/" + module + "_tb" + language.extension();
  }

  public static String blockVectors(String block) {
    return VECTORS + "/" + block;
  }

  public String modelHeader() {
    return "c/" + name + "_model.h";
  }

  public String modelSource() {
    return "c/" + name + "_model.c";
  }

  public String modelTestbench() {
    return "tb/" + name + "_model_tb.c";
  }

  public String dpiWrapper() {
    return "c/" + name + "_dpi.c";
  }

  public String dpiPackage() {
    return "c/" + name + "_dpi_pkg.sv";
  }

  public String registerHeader() {
    return "c/" + name + "_regs.h";
  }

  public String scoreboard() {
    return "tb/dpi/" + name + "_scoreboard.sv";
  }

  public String scoreboardTestbench() {
    return "tb/dpi/" + name + "_scoreboard_tb.sv";
  }
}
