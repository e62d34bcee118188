package huebit.model.curve;

import huebit.fixedpoint.Format;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.keys.Keys;
import huebit.model.keys.TomlWriter;
import huebit.model.stage.Pixel;
import huebit.model.stage.Resize;
import huebit.model.stage.Stage;
import huebit.model.stage.StageKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a {@code curve} stage from its keys. */
public final class CurveKeys implements StageKind {
  private enum Function {
    POWER,
    LINEAR,
    LINEAR_TOE,
    INVERSE_LINEAR_TOE,
    LIGHTNESS_TOE,
    INVERSE_LIGHTNESS_TOE,
    SRGB_ENCODE,
    SRGB_DECODE,
    KNEE,
    S_CURVE,
    INVERSE_S_CURVE,
    TABLE
  }

  /** Each takes one value, or a list of three for a different curve on each channel. */
  private static final List<String> PER_CHANNEL =
      List.of("function", "exponent", "gamma", "k", "j", "threshold", "white", "contrast");

  @Override
  public String name() {
    return "curve";
  }

  @Override
  public List<String> keys() {
    return Stream.concat(PER_CHANNEL.stream(), Stream.of(TABLE, "knots", "output")).toList();
  }

  @Override
  public Stage read(Keys keys, Context context) {
    Format output = Resize.output(keys, context.input());
    List<Tone> tones = new ArrayList<>();
    Set<String> used = new HashSet<>(List.of("knots", "output"));
    boolean perChannel = PER_CHANNEL.stream().anyMatch(keys::isList);
    for (int channel = 0; channel < Pixel.CHANNELS; channel++) {
      Keys own = keys.channel(channel, PER_CHANNEL);
      Function function = own.choice("function", Function.class);
      if (function == Function.TABLE) {
        CurveFile file =
            CurveFile.read(context.attachments(), context.attachments().name(keys, TABLE));
        tones.add(file.tone(channel, context.input(), output));
        perChannel |= file.isPerChannel();
        used.add(TABLE);
      } else {
        tones.add(tone(function, own));
      }
      used.addAll(own.settings().keySet());
    }
    for (String key : keys()) {
      if (!used.contains(key)) {
        keys.refuse(
            key,
            "function = " + TomlWriter.value(keys.require("function", "")) + " does not use it");
      }
    }
    return new Curve(
        context.input(),
        output,
        perChannel ? tones : tones.subList(0, 1),
        knots(keys, context.input()));
  }

  private static Tone tone(Function function, Keys keys) {
    return switch (function) {
      case POWER -> {
        keys.require("exponent", "the power, such as 2.2");
        yield Tone.power(within(keys, "exponent", 1, 0, 1000));
      }
      case LINEAR -> Tone.linear();
      case LINEAR_TOE -> Tone.linearToe(gamma(keys), reach(keys), height(keys, 0.03));
      case INVERSE_LINEAR_TOE ->
          Tone.inverseLinearToe(gamma(keys), reach(keys), height(keys, 0.03));
      case LIGHTNESS_TOE -> Tone.lightnessToe(reach(keys), height(keys, 0.05));
      case INVERSE_LIGHTNESS_TOE -> Tone.inverseLightnessToe(reach(keys), height(keys, 0.05));
      case SRGB_ENCODE -> Tone.srgbEncode();
      case SRGB_DECODE -> Tone.srgbDecode();
      case KNEE -> {
        double threshold = within(keys, "threshold", 0.8, 0, 1);
        yield Tone.knee(threshold, within(keys, "white", 2, threshold, 1000));
      }
      case S_CURVE -> Tone.sCurve(contrast(keys));
      case INVERSE_S_CURVE -> Tone.sCurve(1 / contrast(keys));
      case TABLE -> throw new IllegalArgumentException(Words.of(function) + " has no formula");
    };
  }

  private static double gamma(Keys keys) {
    return within(keys, "gamma", 3, 0, 100);
  }

  private static double reach(Keys keys) {
    return within(keys, "k", 0.1, 0, 100);
  }

  private static double height(Keys keys, double fallback) {
    return within(keys, "j", fallback, 0, 1);
  }

  private static double contrast(Keys keys) {
    return within(keys, "contrast", 1.5, 0.01, 100);
  }

  private static double within(Keys keys, String key, double fallback, double above, double below) {
    double value = keys.number(key, fallback);
    if (value <= above || value >= below) {
      throw keys.invalid(
          key,
          "a number above "
              + Numbers.exact(above)
              + " and below "
              + Numbers.exact(below)
              + " is due");
    }
    return value;
  }

  private static int knots(Keys keys, Format input) {
    if (!keys.has("knots")) {
      return 0;
    }
    int most = 1 << (input.width() - 1);
    int knots = keys.integer("knots", 2, Math.max(2, most));
    if (Integer.bitCount(knots) != 1 || knots > most) {
      throw keys.invalid(
          "knots", "a power of two, at most half the codes of " + input.withWidth() + ", is due");
    }
    return knots;
  }
}
