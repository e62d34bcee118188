package huebit.explore.report;

import huebit.model.Design;
import huebit.rtl.hdl.Rtl;
import huebit.rtl.kit.ReportWriter;
import huebit.vectors.Coverage;
import java.nio.file.Path;
import java.util.Optional;

/** Gives every kit its {@link Datasheet}. */
public final class KitReport implements ReportWriter {
  @Override
  public String html(Design design, Rtl rtl, Coverage coverage, Optional<Path> image) {
    return Datasheet.ofKit(design, rtl, coverage, image).html();
  }
}
