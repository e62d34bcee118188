package huebit.vectors.romcheck;

import huebit.fixedpoint.memory.Memory;
import huebit.model.circuit.Circuit;
import huebit.model.keys.Section;
import huebit.model.sixhue.Sector;
import huebit.model.sixhue.SixHue.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Writes the coefficients and slots of a six-hue or matrix stage back into its keys. */
final class CoefficientDecoder {
  private static final String GAIN = "region.gain";

  private final Map<String, List<Double>> values = new LinkedHashMap<>();
  private final Set<String> changed = new HashSet<>();
  private final Consumer<String> warnings;
  private Optional<Memory> slots = Optional.empty();

  CoefficientDecoder(List<Memory> memories, Circuit own, Consumer<String> warnings) {
    this.warnings = warnings;
    for (Memory memory : memories) {
      if (memory.fields().size() > 1) {
        slots = Optional.of(memory);
        if (!Decoder.isIn(own, memory)) {
          changed.add(GAIN);
        }
      } else {
        collect(memory, own.flatGraph().memory(memory.name()));
      }
    }
  }

  Section apply(Section typed) {
    Section keys = typed;
    for (Map.Entry<String, List<Double>> entry : values.entrySet()) {
      String key = entry.getKey();
      if (changed.contains(key)) {
        keys =
            switch (key) {
              case "matrix" -> keys.without("chroma_scale").with(key, triples(entry.getValue()));
              case GAIN -> withRegions(keys, triples(entry.getValue()));
              default -> keys.with(key, entry.getValue());
            };
      }
    }
    return keys;
  }

  private void collect(Memory memory, Memory own) {
    for (int address = 0; address < memory.depth(); address++) {
      String key = own.meaning(address, 0).key();
      long code = memory.code(address, 0);
      if ((long) (double) code != code) {
        throw Decoder.undecodable(memory, key + " needs more digits than a design file keeps");
      }
      boolean same = code == own.code(address, 0);
      double value =
          same ? own.meaning(address, 0).ideal() : memory.fields().get(0).format().value(code);
      values.computeIfAbsent(key, unseen -> new ArrayList<>()).add(value);
      if (!same) {
        changed.add(key);
      }
    }
  }

  private Section withRegions(Section keys, List<List<Double>> gains) {
    Memory memory = slots.orElseThrow();
    List<Map<String, Object>> regions = new ArrayList<>();
    Set<List<Long>> taken = new HashSet<>();
    for (int address = 0; address < memory.depth(); address++) {
      long code = memory.code(address, 0);
      Optional<Sector> sector =
          Arrays.stream(Sector.values()).filter(each -> each.code() == code).findFirst();
      // A slot with a zero weight still hides the later slots of its term and sector.
      boolean first = taken.add(List.of((long) (address / Region.SLOTS_PER_TERM), code));
      long aq = memory.code(address, 1);
      long ap = memory.code(address, 2);
      if (sector.isPresent() && first && aq > 0 && ap > 0) {
        Map<String, Object> region = new LinkedHashMap<>();
        region.put("slot", address + 1);
        region.put("sector", sector.get());
        region.put("aq", aq);
        region.put("ap", ap);
        region.put("gain", gains.get(address));
        regions.add(region);
      } else if (code + aq + ap > 0 || gains.get(address).stream().anyMatch(gain -> gain != 0)) {
        warnings.accept(
            "slot " + (address + 1) + " holds words but changes no output; it is left out");
      }
    }
    return regions.isEmpty() ? keys.without("region") : keys.with("region", regions);
  }

  private static List<List<Double>> triples(List<Double> flat) {
    List<List<Double>> triples = new ArrayList<>();
    for (int i = 0; i < flat.size(); i += 3) {
      triples.add(flat.subList(i, i + 3));
    }
    return triples;
  }
}
