package huebit.fixedpoint.fault;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Graph;

/** Draws candidate pixels: uniform ones, odd ones that uniform draws never give, and relatives. */
public final class Sampler {
  private final Dice dice;
  private final Pixels seeds;
  private final int min;
  private final int width;
  private final int[] pixel = new int[Pixels.CHANNELS];

  /** The graph's inputs share one format. Some draws are near the seeds, of which one is due. */
  public Sampler(Graph graph, Pixels seeds, Dice dice) {
    this.dice = dice;
    this.seeds = seeds;
    Format format = graph.inputs().get(0).format();
    min = (int) format.minCode();
    width = format.width();
  }

  public Pixels draw(int count) {
    Pixels pixels = new Pixels();
    for (int i = 0; i < count; i++) {
      addFresh(pixels);
    }
    return pixels;
  }

  void addFresh(Pixels into) {
    int kind = dice.below(4);
    if (kind == 0) {
      addRelative(seeds, into);
      return;
    }
    for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
      pixel[channel] = kind == 1 ? oddCode() : uniform();
    }
    if (kind == 1 && dice.below(2) == 0) {
      pixel[channel()] = pixel[channel()] + dice.around(1);
    }
    add(into);
  }

  /** A pixel that is likely to share with its parents whatever makes them rare. */
  void addRelative(Pixels parents, Pixels into) {
    int parent = dice.below(parents.size());
    int second = dice.below(parents.size());
    int third = dice.below(parents.size());
    int move = dice.below(8);
    int chosen = channel();
    int shift = offset();
    for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
      int own = parents.code(parent, channel);
      pixel[channel] =
          switch (move) {
            case 0 -> channel == chosen ? uniform() : own;
            case 1 -> channel == chosen ? own + shift : own;
            case 2 -> channel == chosen ? parents.code(second, channel) : own;
            case 3 -> channel == chosen ? own : own + offset();
            case 4 -> own + shift;
            case 5 -> own + offset();
            // Where a circuit is linear, the pixels that tie a rounding lie on a lattice.
            default -> own + parents.code(second, channel) - parents.code(third, channel);
          };
    }
    add(into);
  }

  /** Near an end or the middle, or ending in a run of equal bits. */
  private int oddCode() {
    int low = (1 << dice.below(width + 1)) - 1;
    int top = min + (1 << width) - 1;
    return switch (dice.below(6)) {
      case 0 -> min + (uniform() & low);
      case 1 -> top - (uniform() & low);
      case 2 -> uniform() & ~low;
      case 3 -> uniform() | low;
      case 4 -> min + (1 << (width - 1)) + offset();
      default -> uniform();
    };
  }

  /** Of any size, the small as likely as the large; a third are powers of two. */
  private int offset() {
    int size = 1 << dice.below(width);
    return dice.below(3) == 0 ? size * (2 * dice.below(2) - 1) : dice.around(size);
  }

  private int uniform() {
    return min + dice.below(1 << width);
  }

  private int channel() {
    return dice.below(Pixels.CHANNELS);
  }

  private void add(Pixels into) {
    for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
      pixel[channel] = Math.max(min, Math.min(min + (1 << width) - 1, pixel[channel]));
    }
    into.add(pixel);
  }
}
