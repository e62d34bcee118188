package huebit.rtl.kit;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.memory.Memory;
import huebit.model.Design;
import huebit.rtl.KitOptions;
import huebit.rtl.folder.FileSink;
import huebit.rtl.testbench.Layout;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomLayout;
import huebit.vectors.RomOptions;
import huebit.vectors.Roms;
import huebit.vectors.romfile.RomWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes a kit's {@code rom} folder. */
final class RomFiles {
  private final Graph graph;
  private final RomOptions options;
  private final List<RomFormat> formats = new ArrayList<>(List.of(RomFormat.READMEMH));
  private final Optional<Roms> laidOut;

  RomFiles(Design design, KitOptions kit) {
    graph = design.circuit().graph();
    options = kit.romOptions();
    formats.addAll(kit.romFormats());
    laidOut = kit.layout().map(file -> Roms.of(design, RomLayout.read(file), options));
  }

  /** The contents of the memories in {@code replaced} are also kept as sources. */
  List<MemoryMap> write(FileSink files, List<String> replaced) throws IOException {
    List<MemoryMap> maps = new ArrayList<>();
    for (Memory memory : MemoryMap.all(graph)) {
      RomImage image = RomImage.of(memory.width(), memory.depth(), memory::word);
      maps.add(MemoryMap.of(memory, graph, writeAll(files, Layout.ROM, memory.name(), image)));
      if (replaced.contains(memory.name())) {
        writeOne(files, Recipe.contentsOf(memory.name()), memory.name(), image, RomFormat.READMEMH);
      }
    }
    if (laidOut.isPresent()) {
      for (String name : laidOut.get().names()) {
        writeAll(files, Layout.LAID_OUT_ROM, name, laidOut.get().image(name));
      }
    }
    return maps;
  }

  private List<String> writeAll(FileSink files, String folder, String name, RomImage image)
      throws IOException {
    List<String> paths = new ArrayList<>();
    for (RomFormat format : formats) {
      String path = folder + name + "." + format.extension();
      writeOne(files, path, name, image, format);
      paths.add(path);
    }
    return paths;
  }

  private void writeOne(FileSink files, String path, String name, RomImage image, RomFormat format)
      throws IOException {
    files.writeBytes(path, out -> RomWriter.write(image, name, options.withFormat(format), out));
  }
}
