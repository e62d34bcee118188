package huebit.fixedpoint.memory;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A memory indexed by three node numbers, and its split into eight banks by their parity. The eight
 * corners of any cell lie in eight different banks, so one read from each fetches the cell.
 *
 * <p>Node (i, j, k) is in bank 4(i mod 2) + 2(j mod 2) + (k mod 2), at index (i/2, j/2, k/2). In
 * the flat memory and in each bank, axis 2 runs fastest.
 *
 * @param nodes how many nodes each axis has, at least 2
 */
public record Grid(Memory flat, List<Integer> nodes) {
  public static final int AXES = 3;
  public static final int BANKS = 1 << AXES;

  public Grid {
    nodes = List.copyOf(nodes);
    if (nodes.size() != AXES || nodes.get(0) * nodes.get(1) * nodes.get(2) != flat.depth()) {
      throw new IllegalArgumentException(flat + " is not a grid of " + nodes);
    }
  }

  /** The parity, along one axis, of the nodes in a bank. */
  public static int parity(int bank, int axis) {
    return bank >> (AXES - 1 - axis) & 1;
  }

  public int flatAddress(int i, int j, int k) {
    return (i * nodes.get(1) + j) * nodes.get(2) + k;
  }

  /** The node numbers of a flat address. */
  public int[] node(int flatAddress) {
    int row = flatAddress / nodes.get(2);
    return new int[] {row / nodes.get(1), row % nodes.get(1), flatAddress % nodes.get(2)};
  }

  public String bankName(int bank) {
    return flat.name() + "_bank" + bank;
  }

  /** How many nodes of one axis a bank holds. */
  public int bankNodes(int bank, int axis) {
    return (nodes.get(axis) + 1 - parity(bank, axis)) / 2;
  }

  public int bankDepth(int bank) {
    return bankNodes(bank, 0) * bankNodes(bank, 1) * bankNodes(bank, 2);
  }

  /** Where a word of a bank lies in the flat memory. */
  public int flatAddress(int bank, int address) {
    int row = address / bankNodes(bank, 2);
    return flatAddress(
        2 * (row / bankNodes(bank, 1)) + parity(bank, 0),
        2 * (row % bankNodes(bank, 1)) + parity(bank, 1),
        2 * (address % bankNodes(bank, 2)) + parity(bank, 2));
  }

  /** The bank that holds a word of the flat memory. */
  public int bankOf(int flatAddress) {
    int[] node = node(flatAddress);
    return 4 * (node[0] % 2) + 2 * (node[1] % 2) + node[2] % 2;
  }

  /** Where a word of the flat memory lies in its bank. */
  public int bankAddress(int flatAddress) {
    int[] node = node(flatAddress);
    int bank = bankOf(flatAddress);
    return (node[0] / 2 * bankNodes(bank, 1) + node[1] / 2) * bankNodes(bank, 2) + node[2] / 2;
  }

  /** Copies the flat memory into its banks. */
  public List<Memory> banks() {
    return IntStream.range(0, BANKS).mapToObj(this::bank).toList();
  }

  /** This grid with the flat memory or the bank of that name replaced; any other is ignored. */
  public Grid with(Memory memory) {
    if (memory.name().equals(flat.name())) {
      return new Grid(memory, nodes);
    }
    for (int bank = 0; bank < BANKS; bank++) {
      if (memory.name().equals(bankName(bank))) {
        return withBank(bank, memory);
      }
    }
    return this;
  }

  private Grid withBank(int bank, Memory words) {
    Memory.Contents merged =
        (address, field) ->
            bankOf(address) == bank
                ? words.code(bankAddress(address), field)
                : flat.code(address, field);
    return new Grid(flat.withContents(merged), nodes);
  }

  private Memory bank(int bank) {
    return Memory.of(
        bankName(bank),
        flat.fields(),
        bankDepth(bank),
        (address, field) -> flat.code(flatAddress(bank, address), field),
        (address, field) -> flat.meaning(flatAddress(bank, address), field));
  }
}
