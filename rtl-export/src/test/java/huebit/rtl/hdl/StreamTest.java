package huebit.rtl.hdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.rtl.RtlOptions;
import huebit.rtl.hdl.Player.Cycle;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The AXI4-Stream handshakes, and that the monitor notices when they are wrong. */
class StreamTest {
  /** The three shortest pipelines each have handshake logic of their own. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 30})
  void noBeatIsLostUnderStallsAndReset(int depth) {
    Rtl rtl = Rtl.of(Samples.matrix("u8"), RtlOptions.DEFAULT.withPipelineDepth(depth));
    assertThat(Monitor.checkAll(rtl, Traffic.mixed(rtl, depth, 300)).beats).isGreaterThan(100);
  }

  @Test
  void aBeatGoesInAndOutOnEveryClock() {
    Rtl rtl = Rtl.of(Samples.warmYellow(), RtlOptions.DEFAULT);
    List<Cycle> log = new Traffic(rtl, 1).flow(50, 1, 1).drained().icarus();
    assertThat(log.subList(1, 51)).allMatch(cycle -> cycle.transfers("s_axis_t"));
    assertThat(log.subList(1 + rtl.latency(), 51 + rtl.latency()))
        .allMatch(cycle -> cycle.transfers("m_axis_t"));
  }

  @Test
  void anOfferDoesNotWaitForTheSink() {
    Rtl rtl = Rtl.of(Samples.matrix("u8"), RtlOptions.DEFAULT);
    Player player = new Traffic(rtl, 1).flow(rtl.latency() + 1, 1, 0).drained();
    for (List<Cycle> log : List.of(player.icarus(), player.ghdl())) {
      assertThat(log.get(1 + rtl.latency()).high("m_axis_tvalid")).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "= skid_empty & aresetn # = skid_empty & aresetn & m_axis_tready # the opposite",
        "= out_valid & aresetn  # = out_valid                            # m_axis_tvalid in cycle 0",
        "valid_r <= 3'b0;       # valid_r <= valid_r;                    # m_axis_tvalid",
        "ce_o = skid_empty      # ce_o = 1'b1                            # m_axis_tdata",
        "? new_beat : skid_beat # ? new_beat : new_beat                  # m_axis_t",
        "{user_r[3], last_r[3]  # {user_r[2], last_r[3]                  # m_axis_tuser",
        "{user_r[3], last_r[3]  # {user_r[3], last_r[2]                  # m_axis_tlast",
        "matrix_rom[4]          # matrix_rom[3]                          # m_axis_tdata"
      })
  void theMonitorFindsAPlantedFault(String right, String wrong, String complaint) {
    Rtl rtl = Rtl.of(Samples.matrix("u8"), RtlOptions.DEFAULT.withPipelineDepth(4));
    List<Cycle> log = Traffic.mixed(rtl, 1, 100).edited(right, wrong).icarus();
    assertThatThrownBy(() -> Monitor.check(rtl, log)).hasMessageContaining(complaint);
  }
}
