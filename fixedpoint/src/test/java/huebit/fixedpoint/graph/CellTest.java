package huebit.fixedpoint.graph;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder.Storage;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.sim.Interpreter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CellTest {
  /** Each word holds its own flat address. */
  private static final Grid GRID =
      new Grid(
          Memory.of(
              "lut",
              List.of(Field.of("v", Format.parse("u8"))),
              3 * 4 * 5,
              (address, field) -> address,
              (address, field) -> new Meaning("table", "node", address)),
          List.of(3, 4, 5));

  private static Graph fetch(Storage storage) {
    GraphBuilder builder = new GraphBuilder(storage);
    List<Signal> in =
        IntStream.range(0, 6)
            .mapToObj(i -> builder.input(Format.parse(i < 3 ? "u2" : "u1")))
            .toList();
    builder.block("fetch", "Reads one corner.");
    List<Signal> low =
        IntStream.range(0, 3)
            .mapToObj(axis -> in.get(axis).min(builder.constant(axis + 1)))
            .toList();
    return builder.build(Cell.of(builder, GRID, low).corner("corner", in.subList(3, 6)));
  }

  @ParameterizedTest
  @EnumSource
  void everyCornerOfEveryCellIsTheRightNode(Storage storage) {
    Interpreter interpreter = new Interpreter(fetch(storage));
    for (int cell = 0; cell < 2 * 3 * 4; cell++) {
      for (int corner = 0; corner < 8; corner++) {
        int[] low = {cell / 12, cell / 4 % 3, cell % 4};
        int[] up = {corner >> 2, corner >> 1 & 1, corner & 1};
        assertThat(interpreter.run(low[0], low[1], low[2], up[0], up[1], up[2]))
            .containsExactly(20L * (low[0] + up[0]) + 5L * (low[1] + up[1]) + low[2] + up[2]);
      }
    }
  }

  @Test
  void theBanksHoldEachNodeOnce() {
    List<Memory> banks = GRID.banks();
    assertThat(banks).extracting(Memory::depth).containsExactly(12, 8, 12, 8, 6, 4, 6, 4);
    for (int address = 0; address < GRID.flat().depth(); address++) {
      Memory bank = banks.get(GRID.bankOf(address));
      assertThat(bank.code(GRID.bankAddress(address), 0)).isEqualTo(address);
      assertThat(bank.meaning(GRID.bankAddress(address), 0).ideal()).isEqualTo(address);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBankAndTheFlatTableChangeTogether(Storage storage) {
    Graph graph = fetch(storage);
    for (Memory changed :
        List.of(GRID.banks().get(5).with(1, 0, 200), GRID.flat().with(23, 0, 200))) {
      Interpreter interpreter = new Interpreter(graph.with(changed));
      assertThat(interpreter.run(1, 0, 3, 0, 0, 0)).containsExactly(200);
      assertThat(interpreter.run(1, 0, 2, 0, 0, 0)).containsExactly(22);
    }
    assertThat(graph.with(GRID.flat()).grids())
        .containsExactly(graph.grids().get(0).with(GRID.flat()));
  }
}
