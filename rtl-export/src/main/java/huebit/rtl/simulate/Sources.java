package huebit.rtl.simulate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.rtl.Simulation.Engine;
import huebit.rtl.kit.Index;
import huebit.rtl.kit.StoredKit;
import huebit.rtl.testbench.Layout;
import huebit.rtl.tools.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files that go into a test: the kit's, relative to it, and a team's own. */
record Sources(StoredKit kit, Request request, Backend backend) {
  /** Which of a team's modules are tested, and where each is. */
  List<String> devices(List<Index.Block> blocks) {
    if (!request.device().isOwn()) {
      return List.of();
    }
    Declarations declared = new Declarations(request.device().files(), backend.language());
    List<String> modules =
        blocks.isEmpty()
            ? List.of(kit.layout().name())
            : blocks.stream().map(Index.Block::module).toList();
    return modules.stream()
        .map(request.device().top()::orElse)
        .map(module -> module + " in " + declared.fileOf(module))
        .toList();
  }

  /** A dump in the place of expected.hex would make a wrong device pass from then on. */
  void requireNoSource(Path product) {
    Stream.concat(
            Stream.concat(kit.manifest().files().keySet().stream(), Stream.of(Layout.MANIFEST))
                .map(kit.folder()::resolve),
            request.device().files().stream())
        .forEach(source -> WholeFile.requireWritable(product, source));
  }

  List<String> ofTop(WorkFolder work) throws IOException {
    if (request.engine() == Engine.C) {
      return List.of(present(kit.layout().modelSource()), present(kit.layout().modelTestbench()));
    }
    List<String> sources = new ArrayList<>(ofDevice());
    if (request.engine() == Engine.DPI) {
      List.of(
              kit.layout().dpiPackage(),
              kit.layout().scoreboard(),
              kit.layout().modelHeader(),
              kit.layout().modelSource(),
              kit.layout().dpiWrapper())
          .forEach(path -> sources.add(present(path)));
      sources.add(retargeted(kit.layout().scoreboardTestbench(), work));
    } else {
      sources.add(retargeted(kit.layout().testbench(backend.language()), work));
    }
    return sources;
  }

  List<String> ofBlock(Index.Block block, WorkFolder work) throws IOException {
    List<String> sources = new ArrayList<>(ofDevice());
    sources.add(retargeted(Layout.blockTestbench(block.module(), backend.language()), work));
    return sources;
  }

  private List<String> ofDevice() {
    if (backend instanceof Verilator) {
      present(Layout.VERILATOR_MAIN);
    }
    return request.device().isOwn()
        ? request.device().files().stream().map(file -> file.toAbsolutePath().toString()).toList()
        : List.of(present(kit.layout().rtl(backend.language())));
  }

  /** The testbench itself, or a copy that suits the device. */
  private String retargeted(String path, WorkFolder work) throws IOException {
    Path file = kit.folder().resolve(present(path));
    String text = Files.readString(file, ISO_8859_1);
    String changed = Retarget.apply(text, request.device(), !request.blocks().isEmpty());
    return changed.equals(text)
        ? path
        : Files.writeString(work.path().resolve(file.getFileName()), changed, ISO_8859_1)
            .toString();
  }

  private String present(String path) {
    Path file = kit.folder().resolve(path);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw BadInputException.in(file, "the kit has lost this file; generate it again");
    }
    return path;
  }
}
