package huebit.rtl.hdl;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.io.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.zip.CRC32;

/**
 * The AXI4-Lite registers: {@code CONTROL} at 0, {@code LAYOUT} at 4, and from {@link #FIRST} one
 * for each coefficient, in the order of memory name, address and field. That is a stored format.
 */
public record RegisterMap(String design, List<Register> registers) {
  static final int FIRST = 0x10;
  private static final int BYTES = 4;

  /**
   * One coefficient, which starts out as a field of a ROM word.
   *
   * @param offset in bytes
   * @param stage how many pipeline registers lie ahead of the logic that uses it
   */
  public record Register(
      String name, int offset, Format format, Memory memory, int address, int field, int stage) {
    public long resetValue() {
      return memory.code(address, field);
    }

    public String meaning() {
      return memory.meaning(address, field).text();
    }

    /** Where it starts in its ROM word. */
    public int lowestBit() {
      return memory.lowestBit(field);
    }
  }

  /** The coefficients in the order of their registers, if they can all have one. */
  static List<Signal> writable(List<Signal> coefficients) {
    if (coefficients.isEmpty()) {
      throw new BadInputException(
          "AXI4-Lite: this design has no coefficients to write; those of six-hue and matrix stages"
              + " are writable, while curves and 3-D tables stay in ROM");
    }
    for (Signal coefficient : coefficients) {
      if (coefficient.width() > Integer.SIZE) {
        throw new BadInputException(
            "AXI4-Lite: coefficient %s is %s, past the limit of 32 bits in a register"
                .formatted(coefficient.name(), coefficient.format().withWidth()));
      }
    }
    return coefficients.stream()
        .sorted(
            Comparator.comparing((Signal signal) -> read(signal).memory())
                .thenComparing(RegisterMap::address)
                .thenComparing(signal -> read(signal).field()))
        .toList();
  }

  static RegisterMap of(
      String design, Graph graph, List<Signal> writable, ToIntFunction<Signal> stage) {
    List<Register> registers = new ArrayList<>();
    for (Signal signal : writable) {
      registers.add(
          new Register(
              signal.name(),
              FIRST + BYTES * registers.size(),
              signal.format(),
              graph.memory(read(signal).memory()),
              address(signal),
              read(signal).field(),
              stage.applyAsInt(signal)));
    }
    return new RegisterMap(design, List.copyOf(registers));
  }

  /** The width of the address ports. */
  public int addressWidth() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(FIRST + BYTES * registers.size() - 1);
  }

  /** Whether the last register is at the highest address that the ports can carry. */
  public boolean fillsAddresses() {
    return FIRST + BYTES * registers.size() == 1 << addressWidth();
  }

  /** A checksum of names, offsets and formats, by which a driver knows that its header fits. */
  public long layout() {
    CRC32 crc = new CRC32();
    registers.forEach(
        r -> crc.update((r.name + " " + r.offset + " " + r.format + "\n").getBytes(UTF_8)));
    return crc.getValue();
  }

  /** The ROMs that hold the values after reset. */
  public List<Memory> memories() {
    return registers.stream().map(Register::memory).distinct().toList();
  }

  /** The stages that use coefficients, rising. */
  public List<Integer> stages() {
    return registers.stream().map(Register::stage).distinct().sorted().toList();
  }

  /** The text of the C header. */
  public String header() {
    return Sources.TEMPLATES.fill("registers.h.ftl", Map.of("name", design, "map", this));
  }

  /** Each coefficient twice, the switch's progress, and the bus's own state. */
  int flipFlops() {
    int handshakes = 7;
    return 2 * registers.stream().mapToInt(register -> register.format.width()).sum()
        + registers.stream().mapToInt(Register::stage).max().orElse(0)
        + Integer.SIZE
        + handshakes;
  }

  private static Op.Read read(Signal coefficient) {
    return (Op.Read) coefficient.op();
  }

  private static int address(Signal coefficient) {
    return (int) read(coefficient).address().range().min();
  }
}
