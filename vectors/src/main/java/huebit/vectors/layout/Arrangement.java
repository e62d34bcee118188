package huebit.vectors.layout;

import java.util.List;
import java.util.Optional;

/**
 * The layout rules for one memory.
 *
 * @param stem what its files are called
 * @param keyOrder design-file keys whose words come first, in this order
 * @param fieldOrder field numbers, from the top bits down or from the first address on
 * @param offset how many unused words come first
 * @param depth the whole depth, where unused words follow
 */
public record Arrangement(
    String stem,
    Table table,
    List<String> keyOrder,
    List<Integer> fieldOrder,
    Spread spread,
    Lanes lanes,
    int offset,
    Optional<Integer> depth) {
  /** Where the fields of one word go. */
  public enum Spread {
    WORD,
    ADDRESSES,
    FILES
  }

  /**
   * The order of a 3-D table's nodes.
   *
   * @param axisOrder from the slowest axis to the fastest; a bank's number follows it too
   * @param bankOrder for each file, the bank that it holds; empty for one flat memory
   * @param paddedAxes whether each axis takes a whole number of address bits
   */
  public record Table(List<Integer> axisOrder, List<Integer> bankOrder, boolean paddedAxes) {}

  /**
   * How fields sit side by side at one address.
   *
   * @param multiple each field is padded to a multiple of this many bits
   * @param lowFirst whether the first of several words is in the low bits
   */
  public record Lanes(
      int multiple, boolean signExtended, boolean signMagnitude, int words, boolean lowFirst) {}

  public Arrangement with(Table other) {
    return new Arrangement(stem, other, keyOrder, fieldOrder, spread, lanes, offset, depth);
  }
}
