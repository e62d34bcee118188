package huebit.colorimetry.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.colorimetry.notation.Header.Pairing;
import huebit.io.BadInputException;
import huebit.io.text.Rows;
import huebit.io.text.TextReader;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorRowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "L a b | R,G,B,LAB_L,LAB_A,LAB_B | 3 4 5",
        "L a b | r,g,b,L,a,b | 3 4 5",
        "L a b | r,g,b,L,A,B | 3 4 5",
        "L a b | a,B,b,G,L,R | 4 0 2",
        "L a b | b_star,CIE a*,L* (D50),dL,da,db | 2 1 0",
        "L a b | id,mean b,mean a,mean L | 3 2 1",
        "L a b | b,a,L;-,-,% | 2 1 0",
        "L a b | first,second,third | 0 1 2",
        "R G B | L,a,b,r,g,b | 3 4 5",
        "R G B | Blue,Green,Red,b* | 2 1 0",
        "X Y Z | C,M,Y,K,X,Y,Z | 4 5 6",
        "X Y Z | x,y,X,Y,Z | 2 3 4",
        "x y Y | X,Y,Z,x,y | 3 4 1",
        "L C h | C,M,Y,K,L,C,H | 4 5 6",
        "C M Y K | L,C,h,C,M,Y,K | 3 4 5 6",
        "u' v' Y | Y,u,v,u',v' | 3 4 0",
        "400 402.5 | SPEC_402.5,id,SPEC_400 | 2 0"
      })
  void aColourIsFoundAmongOtherColumns(String channels, String header, String columns) {
    assertThat(columnsRead(ColorRows.of(words(channels)), header)).isEqualTo(columns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "COMPARISON | L a b | L_ref,L_sample,a_ref,a_sample,b_ref,b_sample | 0 2 4 1 3 5",
        "COMPARISON | L a b | name,L,a,b,L,a,b,dE | 1 2 3 4 5 6",
        "COMPARISON | L a b | L2,a2,b2,dL,da,db,L*1,a*1,b*1 | 6 7 8 0 1 2",
        "COMPARISON | L a b | L (batch),a (batch),b (batch),Lstd,astd,bstd | 3 4 5 0 1 2",
        "COMPARISON | L a b | L target,L print,a print,a target,b target,b print | 0 3 4 1 2 5",
        "COMPARISON | x y Y | Y1,x1,y1,Y2,x2,y2 | 1 2 0 4 5 3",
        "CHANGE | L a b | dst_L,dst_a,dst_b,src_L,src_a,src_b | 3 4 5 0 1 2",
        "CHANGE | R G B | B0,G0,R0,B1,G1,R1 | 2 1 0 5 4 3",
        "CHANGE | R G B | r,g,b,R,G,B | 0 1 2 3 4 5"
      })
  void aPairIsToldApartByItsLabels(
      Pairing pairing, String channels, String header, String columns) {
    assertThat(columnsRead(ColorRows.pairs(words(channels), pairing), header)).isEqualTo(columns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X Y Z | x,y,Y | names x, y, Y, but X, Y, Z are due",
        "L a b | L*,u*,v* | names L, u, v",
        "L a b | Red,Green,Blue | names R, G, B",
        "x y Y | Lv,x,y | leaves the order in doubt",
        "L a b | L,a,b,L,a,b | columns 1 and 4 may both be L"
      })
  void aHeaderIsNeverReadAgainstItsNames(String channels, String header, String message) {
    assertThatThrownBy(() -> columnsRead(ColorRows.of(words(channels)), header))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  /** Reads a row in which each cell holds the number of its column; a semicolon starts a line. */
  private static String columnsRead(ColorRows layout, String header) {
    String row =
        IntStream.range(0, header.replaceFirst(";.*", "").split(",", -1).length)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    byte[] text = (header.replace(';', '\n') + "\n" + row + "\n").getBytes(UTF_8);
    try (Rows rows = Rows.of(TextReader.of("colours.csv", new ByteArrayInputStream(text)))) {
      return Arrays.stream(layout.read(rows, values -> values).get(0))
          .mapToObj(value -> Integer.toString((int) value))
          .collect(Collectors.joining(" "));
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
