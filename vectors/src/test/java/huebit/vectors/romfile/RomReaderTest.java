package huebit.vectors.romfile;

import static huebit.vectors.romfile.Images.words;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.BadInputException;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import java.nio.ByteOrder;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as real tools and people write them. In the tables, ~ is a line end. */
class RomReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @0 1 2/*a~b*/3_f //c~@5 Z~                                    | xilinx-mem  | 1 2 63 - - x
          0000000101~0000000110~                                       | readmemb  | 5 6
          101~1100~                                                    | readmemb  | 5 12
          0x3ff~0x001~                                                 | readmemh  | 1023 1
          0x0~0x1~                                                     | readmemh  | x x
          3ff // rom[0]~002 // rom[1]~                                 | readmemh  | 1023 2
          /*a*/ /*b*/ typedef short w;~w a[2][2] = {{1, 2}, {3, 4},};  | c-header  | 1 2 3 4
          // format=mti addressradix=d dataradix=d~10: -1 12~          | lattice-mem | - - - - - - - - - - 1023 12
          // format=bin addressradix=h dataradix=b~@1 10~              | readmemb  | - 2
          0x0~001~                                                     | readmemh  | x 1
          ; a=b~RADIX=2;~CoefData=1 10~11; x                           | coe       | 1 2 3
          radix=10; coefdata=-512,+7,~; note~1023,~;~                  | coe       | 512 7 1023
          component_name=a;~radix=16;~coefdata=a,~b~;~width=10;        | coe       | 10 11
          depth=5;data_radix=uns;content begin [0..4]:1 2;3:9;end;     | intel-mif | 1 2 1 9 1
          %c%WIDTH=10;DATA_RADIX=DEC;CONTENT~BEGIN 0:1000 -2;END;      | intel-mif | 1000 1022
          -- a~DEPTH=4;ADDRESS_RADIX=BIN;CONTENT BEGIN 10:3FF;END;     | intel-mif | - - 1023 -
          '#Format=Bin~#Width=10~#Data~11~# note~10~'                  | lattice-mem | 3 2
          '#Depth=3~#AddrRadix=2~#DataRadix=0~1:10 11~'                | lattice-mem | - 16 17
          0 : 10~1:11~                                                 | lattice-mem | 16 17
          '#File_format=Hex~#Data_width=10~10~11~'                     | gowin-mi  | 16 17
          :020000020001FB~:0400000000010002F9~:020004000003F7~         | intel-hex | 1 2 3
          :020001000002FB~:020000000001FD~:00000001FF~                 | quartus-hex | 1 2
          :03000000000100FC~:0100030002FA~:00000001FF~                 | intel-hex | 1 2
          S107000000010002F5~S9030000FC~                               | srec      | 1 2
          '#include <a.h>~const short a[] = {1, -1, 010, 0b11u,};'     | c-header  | 1 1023 8 3
          const uint16_t a[4] = {5, 6};                                | c-header  | 5 6 - -
          [[maybe_unused]] short a[2][2] = {{1, 2}, {3, 4}};           | c-header  | 1 2 3 4
          :020001000002FB~:020002000003F9~:00000001FF~                 | quartus-hex | - 2 3
          0 : 1~1                     : 5~                             | lattice-mem | 1 5
          unsigned char a[] = {0, 1, 3, 0xff};~unsigned n = 4;         | c-header  | 1 1023
          """)
  void readsByContent(String text, String format, String expected) {
    assertThat(words(read(text).image())).isEqualTo(expected);
    assertThat(read(text).format().label()).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                | holds no words
          // nothing~                                       | holds no words
          1~400~                                            | line 2: 0x400 needs 11 bits
          2~4x0~                                            | line 2: 0x400 needs 11 bits
          2~3g~                                             | line 2: "3g" stands where a hex
          2~-1~                                             | line 2: "-1" has a sign
          2~/* open~3~                                      | line 2: the comment is never closed
          @1000000 2~                                       | limit of 2^24
          1~10~11~                                          | --from readmemh or --from readmemb
          radix=10;~coefdata=-513;                          | line 2: -513 needs 11 bits
          radix=10;~coefdata=0.5;                           | line 2: "0.5" stands where a whole
          radix=10;~coefdata=1,,2;                          | line 2: no value comes before
          radix=10;~coefdata=1;~2;                          | line 3: "2" is no keyword
          coefdata=1;                                       | before any memory_initialization_radix
          DEPTH=16777217;                                   | limit of 2^24
          WIDTH=99999;                                      | limit of 1 to 1024
          DEPTH=2;CONTENT BEGIN~1:1 2;END;                  | line 2: address 2 is past the declared
          CONTENT BEGIN~[0..FFFFFFFFF]:0;END;               | limit of 2^24
          CONTENT BEGIN~[3..1]:0;END;                       | runs backwards
          CONTENT BEGIN~[0..1]:1 2 3;END;                   | room for 2 values
          CONTENT BEGIN~0:1~1:2;END;                        | line 3: a semicolon is missing
          WIDTH=8;CONTENT BEGIN~0:100;END;                  | needs 9 bits, but a word has 8
          :020000000001FD~:020004000002F8~:00000001FF~      | --addressing bytes or words
          :03000000000100FC~:00000001FF~                    | line 1: the word at address 1 lacks
          :00000001FF~:020000000001FD~                      | line 2: a line follows the end record
          :020000000001FD~:020000000002FC~:00000001FF~      | line 2: address 0 is set again
          S107000000010002F4~                               | line 1: the checksum is F4
          S107000000010002F5~S5030002FA~                    | line 2: the count says 2
          int a[]={1};~int b[]={2};                         | line 2: a second array
          int a[]={5~-1};                                   | line 2: "-1" stands where ","
          int a[2][2]={{1},~{2,3}};                         | line 1: this row has 1 value, not 2
          int a[][N]={{1},~{2,3}};                          | line 2: this row has 2 values, not 1
          int a[2][3]={{1,2},~{3,4}};                       | line 1: this row has 2 values, not 3
          int a[2]={1,2,~3};                                | line 2: address 2 is past the declared
          int a[99999999999][99999999999]={{1}};            | limit of 2^24
          uint8_t a[]={1,~256};                             | line 2: "256" does not fit
          int a[]={1,~#if 0~2,~#endif~3};                   | line 2: a preprocessor line
          int a[]={{{{{{{{{{1}}}}}}}}}};                    | limit of 8 dimensions
          int a[]={1,~N};                                   | line 2: "N" stands where a plain C
          """)
  void refusesWithThePlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("rom.dat: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2~3                               | line 2: no newline follows the last word
          2//c~3~                           | line 1: a comment touches a word
          2~# hi~3~                         | line 2: # starts no comment in Verilog
          2 3 @0 4~                         | line 1: address 0 is set again
          2 @3 4~                           | missing words at addresses 1 to 2
          2 3z~                             | unknown (x or z) bits at address 1
          radix=10;coefdata=1,2             | may be cut short
          CONTENT BEGIN 0:1;                | may be cut short
          :020000000001FD                   | may be cut short
          :020000000001FD~:020002000002FA~  | --addressing bytes or words
          S107000100010002F4~S9030000FC~    | taken to count words
          radix=10;~coefdata=1~;~2;         | line 3: this semicolon could end the vector
          WIDTH=12;CONTENT BEGIN 0:1;END;   | declares words of 12 bits
          S107000000010002F5~S9030000FC~    | --byte-order
          """)
  void warns(String text, String warning) {
    assertThat(read(text).warnings()).anyMatch(each -> each.contains(warning));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "BINARY")
  void contentDecidesWhateverTheNameAndEncoding(RomFormat format) {
    RomImage image = Images.random(18, 20, new Random(1));
    RomOptions big = RomOptions.DEFAULT.withByteOrder(ByteOrder.BIG_ENDIAN);
    String text = new String(Images.bytes(image, format, big), UTF_8);
    RomFile plain = Images.read("rom", text.getBytes(UTF_8), 18, big);
    assertThat(plain.warnings()).isEmpty();
    assertThat(words(plain.image())).isEqualTo(words(image));
    for (String name : new String[] {"a.hex", "a.mif", "a.bin"}) {
      byte[] windows = text.replace("\n", "\r\n").getBytes(UTF_16);
      assertThat(words(Images.read(name, windows, 18, big).image())).isEqualTo(words(image));
    }
  }

  @Test
  void binaryDigitsUnderAHexNameGetAWarning() {
    assertThat(Images.read("a.hex", "00000010\n00000001\n", 8).warnings())
        .singleElement()
        .asString()
        .contains("read as binary", "--from");
  }

  @Test
  void aDamagedTextFileIsNotTakenForRawBytes() {
    assertThatThrownBy(() -> Images.read("a.hex", "123\n\0\n", 8))
        .hasMessageContaining("--from binary");
    assertThat(Images.read("a.txt", "123\n\0\n", 8).warnings())
        .singleElement()
        .asString()
        .contains("raw bytes");
  }

  @Test
  void aValueThatItsCTypeWouldCutIsRefused() {
    assertThatThrownBy(() -> Images.read("a.h", "const uint16_t a[] = {0x12345};", 20))
        .hasMessageContaining("type of 16 bits");
  }

  private static RomFile read(String text) {
    return Images.read("rom.dat", text.replace('~', '\n'), 10);
  }
}
