package huebit.rtl.kit;

import huebit.model.Design;
import huebit.rtl.hdl.Rtl;
import huebit.vectors.Coverage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;

/** Writes a kit's {@code report.html}. It is a service, as the module that does it lies above. */
public interface ReportWriter {
  /** The whole page, which must not depend on where the image lies. */
  String html(Design design, Rtl rtl, Coverage coverage, Optional<Path> image);

  static Optional<ReportWriter> find() {
    return ServiceLoader.load(ReportWriter.class, ReportWriter.class.getClassLoader()).findFirst();
  }
}
