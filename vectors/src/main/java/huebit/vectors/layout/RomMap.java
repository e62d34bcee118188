package huebit.vectors.layout;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Memory;
import huebit.vectors.RomImage;
import huebit.vectors.layout.Arrangement.Spread;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One ROM file of a design: which cell of a memory lies at each address and bit. */
public final class RomMap {
  static final int UNUSED = -1;

  private final String name;
  private final Placement placement;
  private final Placement.Sequence words;
  private final List<Integer> fields;
  private final int[] bits;
  private final int[] lowestBits;
  private final int width;

  RomMap(String name, Placement placement, Placement.Sequence words, List<Integer> fields) {
    this.name = name;
    this.placement = placement;
    this.words = words;
    this.fields = fields;
    Arrangement.Lanes lanes = placement.rules().lanes();
    boolean oneField = placement.rules().spread() == Spread.ADDRESSES;
    int widest = fields.stream().mapToInt(field -> format(field).width()).max().orElseThrow();
    int perWord = oneField ? 1 : fields.size();
    bits = new int[perWord * lanes.words()];
    lowestBits = new int[bits.length];
    int used = 0;
    for (int place = bits.length - 1; place >= 0; place--) {
      int word = lanes.lowFirst() ? lanes.words() - 1 - place / perWord : place / perWord;
      int lane = word * perWord + place % perWord;
      int own = oneField ? widest : format(fields.get(place % perWord)).width();
      bits[lane] = (own + lanes.multiple() - 1) / lanes.multiple() * lanes.multiple();
      lowestBits[lane] = used;
      used += bits[lane];
    }
    width = used;
  }

  public String name() {
    return name;
  }

  public Placement placement() {
    return placement;
  }

  /** The whole flat memory, of which the file may hold a part. */
  public Memory memory() {
    return placement.memory();
  }

  public int width() {
    return width;
  }

  public int depth() {
    return placement.rules().depth().orElse((int) neededDepth());
  }

  long neededDepth() {
    long cells = (long) words.length() * fields.size();
    return placement.rules().offset() + (cells + bits.length - 1) / bits.length;
  }

  int widestLane() {
    return Arrays.stream(bits).max().orElseThrow();
  }

  /** The cells at an address of the file; none if the hardware never reads it. */
  public List<Cell> cells(long address) {
    List<Cell> cells = new ArrayList<>(bits.length);
    long first = (address - placement.rules().offset()) * bits.length;
    for (int lane = 0; first >= 0 && lane < bits.length; lane++) {
      long position = (first + lane) / fields.size();
      int word = position < words.length() ? words.address().applyAsInt((int) position) : UNUSED;
      if (word != UNUSED) {
        int field = fields.get((int) ((first + lane) % fields.size()));
        cells.add(
            new Cell(
                word,
                field,
                format(field),
                lowestBits[lane],
                bits[lane],
                placement.rules().lanes()));
      }
    }
    return cells;
  }

  /** The file's words; unused bits are zero. */
  public RomImage image() {
    return RomImage.of(
        width,
        depth(),
        address -> {
          BigInteger word = BigInteger.ZERO;
          for (Cell cell : cells(address)) {
            long pattern = cell.encode(memory().code(cell.address(), cell.field()));
            word = word.or(Cell.unsigned(pattern).shiftLeft(cell.lowestBit()));
          }
          return word;
        });
  }

  private Format format(int field) {
    return memory().fields().get(field).format();
  }

  @Override
  public String toString() {
    return name + " (" + depth() + " x " + width + ")";
  }
}
