package huebit.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
  private static final List<Double> CLEAN = List.of(1.0, 2.5, -3.0, 4.0, 5.0, 6.25);

  private static List<Double> numbers(TextReader reader) {
    List<Double> numbers = new ArrayList<>();
    try (Rows rows = Rows.of(reader)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        for (int i = 0; i < row.size(); i++) {
          numbers.add(row.number(i));
        }
      }
    }
    return numbers;
  }

  private static List<Double> numbers(String text) {
    return numbers(TextReader.of("f.csv", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2.5,-3\n4,5,6.25",
        "r,g,b\r\n1, 2.5, -3\r\n4,5,6.25\r\n\032",
        "Run 2\n\nR;G;B\r1;2,5;-3\r;;\r4;5;6,25\r",
        "sep=;\n1;2,5;-3\n4;5;6,25\n",
        "My table, second try\nr\tg\tb\n1\t2,5\t-3\t\n4\t5\t6,25\t\n",
        "# note\n  1  2,5 -3\r\r\n4 5 6,25\n",
        "\"r\",\"g\",\"b\"\n\"1\",\"2,5\",\"-3\"\n\"4\",\"5\",\"6,25\"\n",
        ",title,,\n,r,g,b\n,1,2.5,\u22123\n,4,5,6.25\n",
        "1 2.5\t-3\n4\t5 625e-2\n"
      })
  void everySavedFormReadsLikeTheCleanOne(String text) {
    assertThat(numbers(text)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void everyEncodingGivesTheSameText(String charset) {
    for (String mark : charset.startsWith("UTF") ? List.of("\uFEFF") : List.of("")) {
      byte[] bytes = (mark + "gr\u00fcn,b\n1,2\n").getBytes(Charset.forName(charset));
      try (Rows rows = Rows.of(TextReader.of("f", new ByteArrayInputStream(bytes)))) {
        assertThat(rows.header()).containsExactly("gr\u00fcn", "b");
        assertThat(rows.column("B*")).hasValue(1);
      }
    }
  }

  @Test
  void aSlipInTheFirstRowIsNotTakenForAHeader() {
    assertThatThrownBy(() -> numbers("1 2O 3\n4 5 6\n"))
        .hasMessage("f.csv: line 1: \"2O\" in column 2 is not a finite number");
  }

  @Test
  void aCommentMayFollowTheCells() {
    assertThat(numbers("1 2 // 3, 4\n5 6  # seven; 8\n")).containsExactly(1.0, 2.0, 5.0, 6.0);
    try (Rows rows = Rows.of(TextReader.of("f", "Patch # ,R\n1,2\n"))) {
      assertThat(rows.header()).containsExactly("Patch #", "R");
    }
  }

  @Test
  void theHeaderIsFoundAboveARowOfUnits() {
    try (Rows rows = Rows.of(TextReader.of("f", "Run A\nblue,red\ncode,code\n1,2\n"))) {
      assertThat(rows.findHeader(cells -> cells.contains("green"))).isFalse();
      assertThat(rows.header()).containsExactly("code", "code");
      assertThat(rows.findHeader(cells -> cells.contains("red"))).isTrue();
      assertThat(rows.column("red")).hasValue(1);
      assertThat(rows.headerError("is odd"))
          .hasMessage("f: line 2: the header \"blue, red\" is odd");
      assertThat(rows.next().cells()).containsExactly("1", "2");
    }
  }

  @Test
  void brokenCellsAreLocated() {
    assertThatThrownBy(() -> numbers("a,b\n\n1,NaN\n")).hasMessageContaining("line 3: \"NaN\"");
    assertThatThrownBy(() -> numbers("1,2\n#N/A,2\n")).hasMessageContaining("line 2: \"#N/A\"");
    assertThatThrownBy(() -> numbers("1,2\n3\0")).hasMessageContaining("not a text file");
  }

  @Test
  void aPossibleThousandsSeparatorIsNotGuessed() {
    assertThatThrownBy(() -> numbers("1;1,023\n")).hasMessageContaining("thousands separator");
    assertThatThrownBy(() -> numbers("0,5;1.023\n")).hasMessageContaining("thousands separator");
    assertThat(numbers("0,5;1,023\n")).containsExactly(0.5, 1.023);
  }
}
