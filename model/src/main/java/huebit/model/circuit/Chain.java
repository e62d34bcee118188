package huebit.model.circuit;

import huebit.fixedpoint.Format;
import huebit.io.text.Words;
import huebit.model.keys.Keys;
import huebit.model.keys.Section;
import huebit.model.stage.Pixel;
import huebit.model.stage.Stage;
import huebit.model.stage.StageKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** A design file, checked: its stages fit one another and keep to the limits. */
public record Chain(
    DesignFile file, String name, Format input, InputSpace inputSpace, List<Link> links) {
  private static final int MAX_STAGES = 16;
  private static final int MAX_PORT_WIDTH = 16;

  /** Checks a file. Stages that it shares with {@code earlier} are not read again. */
  static Chain of(DesignFile file, Optional<Chain> earlier) {
    Keys keys = new Keys(file.top());
    // The version comes first: a newer file is likely to have keys that this release lacks.
    if (file.top().get("format").orElse(0) instanceof Number format
        && format.doubleValue() > DesignFile.FORMAT) {
      throw keys.invalid(
          "format",
          "this design is newer than this huebit, which reads format "
              + DesignFile.FORMAT
              + "; upgrade huebit");
    }
    keys.integer("format", 1, DesignFile.FORMAT, 1);
    keys.refuse("region", "a region starts with [[stage.region]]");
    keys.refuseAll(Link.anyKeys(), "it belongs to a stage, below a [[stage]] line");
    keys.allowOnly(List.of("format", "name", "input", "input_space", "stage"), "the design");
    String name = keys.has("name") ? keys.text("name", "a module name") : "converter";
    ModuleNames.fault(name)
        .ifPresent(
            fault -> {
              throw keys.invalid("name", fault);
            });
    Format input = keys.format("input");
    requirePort(file.top(), "input", input);
    List<Link> links = links(file, input, earlier);
    Link last = links.get(links.size() - 1);
    requirePort(last.typed(), "output", last.stage().output());
    return new Chain(
        file, name, input, keys.choice("input_space", InputSpace.impliedBy(links)), links);
  }

  public Format output() {
    return links.get(links.size() - 1).stage().output();
  }

  public List<String> outputNames() {
    List<String> names = inputSpace.names();
    for (Link link : links) {
      names = link.stage().outputNames(names);
    }
    return names;
  }

  private static List<Link> links(DesignFile file, Format input, Optional<Chain> earlier) {
    List<Section> sections = file.stages();
    if (sections.isEmpty()) {
      throw file.top().error("stage", "the design has no stage; add a [[stage]] table with a kind");
    }
    if (sections.size() > MAX_STAGES) {
      throw sections
          .get(MAX_STAGES)
          .error("kind", sections.size() + " stages are past the limit of " + MAX_STAGES);
    }
    List<Link> links = new ArrayList<>();
    Optional<Stage> previous = Optional.empty();

    for (Section section : sections) {
      int index = links.size();
      int channels =
          previous
              .map(stage -> stage.outputNames(InputSpace.RGB.names()).size())
              .orElse(Pixel.CHANNELS);
      if (channels != Pixel.CHANNELS) {
        throw section.error(
            "kind",
            "a stage takes three channels, but the table before it gives "
                + channels
                + "; only a last lut3d may give another number");
      }
      Format format = previous.map(Stage::output).orElse(input);
      Optional<Link> known = earlier.flatMap(chain -> chain.sameLink(file, links, format));
      String prefix = sections.size() == 1 ? "" : "s" + (index + 1) + "_";
      links.add(
          known.isPresent()
              ? known.get()
              : Link.read(section, format, previous, file.attachments(), prefix));
      previous = Optional.of(links.get(index).stage());
    }
    return List.copyOf(links);
  }

  /** This chain's link, if another file's next stage would be read to the same. */
  private Optional<Link> sameLink(DesignFile other, List<Link> before, Format format) {
    int index = before.size();
    if (other.stages().size() != links.size()) {
      return Optional.empty();
    }
    Link link = links.get(index);
    boolean same =
        link.typed().equals(other.stages().get(index))
            && link.stage().input().equals(format)
            && (link.typed().get(StageKind.TABLE).isEmpty()
                || other.attachments().equals(file.attachments()))
            && (index == 0
                || breakpoints(links.get(index - 1)).equals(breakpoints(before.get(index - 1))));
    return same ? Optional.of(link) : Optional.empty();
  }

  /** All that a stage asks of the one before it, besides its format. */
  private static List<OptionalLong> breakpoints(Link link) {
    return IntStream.range(0, Pixel.CHANNELS).mapToObj(link.stage()::breakpoint).toList();
  }

  private static void requirePort(Section section, String key, Format format) {
    if (format.width() > MAX_PORT_WIDTH) {
      throw section.error(
          key,
          key
              + " = "
              + Words.quote(format.toString())
              + ": "
              + format.width()
              + " bits are past the limit of "
              + MAX_PORT_WIDTH
              + " a channel at a design's "
              + key);
    }
  }
}
