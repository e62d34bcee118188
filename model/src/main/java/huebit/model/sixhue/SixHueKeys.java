package huebit.model.sixhue;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Meaning;
import huebit.io.text.Words;
import huebit.model.keys.Keys;
import huebit.model.keys.Section;
import huebit.model.sixhue.Coefficients.Group;
import huebit.model.sixhue.SixHue.Form;
import huebit.model.sixhue.SixHue.Region;
import huebit.model.sixhue.SixHue.Space;
import huebit.model.stage.Coefficient;
import huebit.model.stage.Pixel;
import huebit.model.stage.Resize;
import huebit.model.stage.RoundingPoint;
import huebit.model.stage.Stage;
import huebit.model.stage.StageKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a {@code six-hue} stage from its keys. */
public final class SixHueKeys implements StageKind {
  private static final int MAX_SLOT = 12;
  private static final int MAX_WEIGHT = 15;

  @Override
  public String name() {
    return "six-hue";
  }

  @Override
  public List<String> keys() {
    List<String> keys =
        new ArrayList<>(
            List.of(
                "space",
                "complement_input",
                "complement_output",
                "form",
                "coefficient",
                "matrix",
                "alpha",
                "region",
                "product.frac",
                "product.rounding",
                "sum.frac",
                "sum.rounding",
                "output",
                "rounding",
                "overflow"));
    Arrays.stream(Hue.values()).map(Hue::key).forEach(keys::add);
    Arrays.stream(Group.values()).map(Group::formatKey).forEach(keys::add);
    return keys;
  }

  @Override
  public Stage read(Keys keys, Context context) {
    Format input = context.input();
    if (input.signed() || input.fractionBits() != 0 || input.width() < 4 || input.width() > 16) {
      throw keys.error(
          "kind",
          "six-hue takes u4 to u16, not "
              + input.withWidth()
              + "; a curve stage before it changes the format");
    }
    Resize resize = Resize.read(keys, input);
    if (!resize.format().equals(input)) {
      throw keys.invalid(
          "output",
          "six-hue keeps its input format, "
              + input.withWidth()
              + "; widths change in a curve stage");
    }
    Space space = keys.choice("space", Space.RGB);
    Form form = keys.choice("form", Form.SYNTHESIZER);
    return new SixHue(
        space,
        form,
        keys.flag("complement_input"),
        keys.flag("complement_output"),
        new Numbers(keys, space.names(false)).read(form),
        RoundingPoint.read(keys, "product"),
        RoundingPoint.read(keys, "sum"),
        resize);
  }

  /** The coefficients among a stage's keys. */
  private record Numbers(Keys keys, List<String> channels) {
    Coefficients read(Form form) {
      Map<Group, List<Coefficient>> groups = new EnumMap<>(Group.class);
      groups.put(Group.MATRIX, matrix());
      if (form == Form.SYNTHESIZER) {
        String reason = "the synthesizer form adds alpha as it is; use form = \"alpha-term\"";
        keys.refuse("alpha", reason);
        keys.refuse(Group.ALPHA.formatKey(), reason);
      } else {
        groups.put(Group.ALPHA, triple(Group.ALPHA, "alpha", form == Form.DIRECT ? 0 : 1));
      }
      groups.put(
          Group.HUE,
          Arrays.stream(Hue.values())
              .flatMap(hue -> triple(Group.HUE, hue.key(), 0).stream())
              .toList());
      List<Region> regions = regions();
      groups.put(Group.GAIN, gains(regions));
      Set<Group> apart =
          groups.keySet().stream()
              .filter(group -> keys.has(group.formatKey()))
              .collect(Collectors.toSet());
      return new Coefficients(groups, apart, regions);
    }

    private List<Coefficient> matrix() {
      double[] values = keys.matrix("matrix");
      return IntStream.range(0, values.length)
          .mapToObj(
              i -> {
                String text =
                    "matrix, " + channels.get(i / 3) + " channel from " + channels.get(i % 3);
                return coefficient(
                    Group.MATRIX, keys, "matrix", new Meaning("matrix", text, values[i]));
              })
          .toList();
    }

    private List<Coefficient> triple(Group group, String key, double fallback) {
      return perChannel(group, keys, key, new Meaning(key, key, 0), keys.triple(key, fallback));
    }

    private List<Region> regions() {
      List<Region> regions = new ArrayList<>();
      for (Section section : keys.tables("region", "stage.region")) {
        Keys table = new Keys(section);
        table.refuseAll(
            new SixHueKeys().keys(), "it belongs to the stage, above the first [[stage.region]]");
        table.allowOnly(List.of("slot", "sector", "aq", "ap", "gain"), "a region");
        int slot = table.integer("slot", 1, MAX_SLOT);
        table.require("gain", "a list of three numbers");
        Region region =
            new Region(
                slot,
                table.choice("sector", Sector.class),
                table.integer("aq", 1, MAX_WEIGHT),
                table.integer("ap", 1, MAX_WEIGHT),
                gain(table, slot, table.triple("gain", 0)));
        regions.forEach(earlier -> requireApart(table, earlier, region));
        regions.add(region);
      }
      return regions;
    }

    private static void requireApart(Keys table, Region earlier, Region region) {
      if (earlier.slot() == region.slot()) {
        throw table.invalid(
            "slot", "that slot is already used; each of 1 to " + MAX_SLOT + " holds one region");
      }
      if (earlier.term() == region.term() && earlier.sector() == region.sector()) {
        throw table.error(
            "sector",
            "slots "
                + earlier.slot()
                + " and "
                + region.slot()
                + " both feed T"
                + (3 + region.term())
                + " in sector "
                + Words.of(region.sector())
                + "; move one to another term (slots 1-3, 4-6, 7-9 or 10-12)");
      }
    }

    private List<Coefficient> gains(List<Region> regions) {
      int terms =
          Math.max(2, regions.stream().mapToInt(region -> region.term() + 1).max().orElse(0));
      List<Coefficient> gains = new ArrayList<>();
      for (int slot = 1; slot <= terms * Region.SLOTS_PER_TERM; slot++) {
        gains.addAll(gain(keys, slot, new double[Pixel.CHANNELS]));
      }
      for (Region region : regions) {
        for (int channel = 0; channel < Pixel.CHANNELS; channel++) {
          gains.set(Pixel.CHANNELS * (region.slot() - 1) + channel, region.gain().get(channel));
        }
      }
      return gains;
    }

    private List<Coefficient> gain(Keys table, int slot, double[] values) {
      return perChannel(
          Group.GAIN,
          table,
          "gain",
          new Meaning("region.gain", "slot " + slot + " gain", 0),
          values);
    }

    private List<Coefficient> perChannel(
        Group group, Keys table, String key, Meaning whole, double[] values) {
      return IntStream.range(0, Pixel.CHANNELS)
          .mapToObj(
              i ->
                  new Meaning(
                      whole.key(), whole.text() + ", " + channels.get(i) + " channel", values[i]))
          .map(meaning -> coefficient(group, table, key, meaning))
          .toList();
    }

    private Coefficient coefficient(Group group, Keys table, String key, Meaning meaning) {
      Format common = keys.format("coefficient", Coefficient.DEFAULT_FORMAT);
      return keys.has(group.formatKey())
          ? Coefficient.of(table, key, meaning, keys.format(group.formatKey()), group.formatKey())
          : Coefficient.of(table, key, meaning, common, "coefficient");
    }
  }
}
