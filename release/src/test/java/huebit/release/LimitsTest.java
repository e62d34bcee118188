package huebit.release;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Program;
import java.io.IOException;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit is refused by name, not by running out of a small heap. */
@Execution(ExecutionMode.CONCURRENT)
class LimitsTest {
  private static final String PRELUDE =
      """
      set +o pipefail
      export JAVA_OPTS=-Xmx256m
      hue=examples/warm_yellow.toml
      try() { printf '%s\\n' 'format = 1' 'name = "d"' "$@" >d.toml; huebit eval d.toml 0 0 0; }
      table() { try 'input = "u8"' '[[stage]]' 'kind = "lut3d"' "table = '$1'"; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          try 'input = "u17"' '[[stage]]' 'kind = "matrix"' -> limit of 16
          try 'input = "u8"' '[[stage]]' 'kind = "curve"' 'function = "linear"' 'output = "u40"' -> limit of 20
          try 'input = "u16"' '[[stage]]' 'kind = "matrix"' 'coefficient = "s1.50"' -> limit of 63; narrow coefficient
          try 'input = "u8"' "$(for i in {1..17}; do printf '[[stage]]\\nkind = "matrix"\\n'; done)" -> limit of 16
          truncate -s 2G big.toml; huebit eval big.toml 0 0 0 -> limit of 1 MB
          echo 'LUT_3D_SIZE 2000' >t.cube; table t.cube -> 129
          seq 0 255 | sed 's/.*/&,&,&,1/' >t.csv; table t.csv -> limit of 129
          printf '@1000000\\n1\\n' >r.mem; huebit rom dump r.mem --width 8 -> 16777216|16,777,216|2\\^24
          yes 1 | head -n 16777217 >r.mem; huebit rom dump r.mem --width 8 -> 16777216|16,777,216|2\\^24
          printf '\\211PNG\\r\\n\\32\\n\\0\\0\\0\\15IHDR\\0\\0\\120\\0\\0\\0\\120\\0\\10\\2' >i.png; head -c 99 /dev/zero >>i.png; huebit apply $hue i.png o.png -> 268435456|268,435,456|2\\^28
          (echo R,G,B,LAB_L,LAB_A,LAB_B; seq 100001 | sed 's/.*/1.&,2,3,50,0,0/') >m.csv; huebit table measure m.csv -o t.csv -> 100,?000
          """)
  void aLimitIsRefusedUnderASmallHeap(String script, String named) throws IOException {
    Program run = Installed.shell(Installed.workFolder(), PRELUDE + script);
    assertThat(run.output()).hasLineCount(1).containsPattern(named);
    assertThat(run.status()).isEqualTo(2);
  }
}
