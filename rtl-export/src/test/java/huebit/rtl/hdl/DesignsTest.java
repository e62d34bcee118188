package huebit.rtl.hdl;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.RtlOptions.Padding;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random designs with random options, under stalls and reset. */
class DesignsTest {
  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
  void matchTheInterpreter(@ForAll long seed) {

    Design design = Design.read(RandomDesigns.any(seed, Scratch.folder()));
    Random random = new Random(new SplittableRandom(seed).nextLong());
    RtlOptions options =
        RtlOptions.DEFAULT
            .withPixelsPerClock(random.nextInt(3) == 0 ? 2 : 1)
            .withPadding(List.of(Padding.values()).get(random.nextInt(3)))
            .withInputOrder(random.nextBoolean() ? "" : "1,0,2")
            .withOutputOrder(random.nextBoolean() ? "" : "reversed")
            .withAxiLite(design.stageKinds().size() > 1 && random.nextBoolean());
    int depth = 6 + random.nextInt(Rtl.of(design, options).latency() + 5);
    Rtl rtl = Rtl.of(design, options.withPipelineDepth(depth));
    assertThat(rtl.latency()).isEqualTo(depth);
    Monitor.checkAll(rtl, Traffic.mixed(rtl, seed, 120));
  }
}
