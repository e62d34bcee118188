package huebit.vectors;

import static huebit.vectors.SmallDesigns.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.fixedpoint.memory.Memory;
import huebit.model.Design;
import huebit.model.lut.TableCsv;
import huebit.vectors.RomVerdict.Effect;
import huebit.vectors.RomVerdict.Mistake;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RomVerifyTest {
  private static final Design HUES = SmallDesigns.sixHue();
  private static final Design TABLE = SmallDesigns.table();
  private static final Memory GAINS = HUES.circuit().flatGraph().memory("coefficients");
  private static final int YELLOW_GREEN = 25;

  @TempDir Path folder;

  @Test
  void aFolderInEveryFormatPasses() {
    for (RomFormat format : RomFormat.values()) {
      Roms.of(TABLE).write(folder, format);
    }
    RomVerdict verdict = verify(TABLE, folder);
    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.files()).hasSize(11 * RomFormat.values().length);
  }

  @Test
  void theDefaultLayoutIsTheHardwares() {
    for (Design design : List.of(HUES, TABLE)) {
      List<Memory> memories = design.circuit().graph().memories();
      assertThat(Roms.of(design).names())
          .containsExactlyInAnyOrderElementsOf(memories.stream().map(Memory::name).toList());
      for (Memory memory : memories) {
        RomImage image = Roms.of(design).image(memory.name());
        assertThat(image.end()).isEqualTo(memory.depth());
        assertThat(IntStream.range(0, memory.depth()))
            .allMatch(at -> image.word(at).orElseThrow().equals(memory.word(at)));
      }
    }
  }

  @Test
  void aWrongWordIsNamedByItsMeaning() {
    RomVerdict verdict =
        verify(HUES, gains(at -> GAINS.code(at, 0) + (at == YELLOW_GREEN ? 1 : 0)));
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.mistakes()).isEmpty();
    assertThat(verdict.wrongWords())
        .singleElement()
        .extracting(RomVerdict.WrongWord::text)
        .isEqualTo(
            "hue.yellow, green channel, address 25: expected -0.1201 (0xF85), found -0.1191 (0xF86), +1 LSB");
  }

  @Test
  void theEffectIsTheWorstOverAllInputs() {
    Effect effect =
        verify(HUES, gains(at -> at == YELLOW_GREEN ? -700 : GAINS.code(at, 0))).effect();
    Design theirs = HUES.with(0, "hue.yellow", List.of(0.0, -700 / 1024.0, 0.0));
    int[] errors =
        IntStream.range(0, 1 << 15)
            .map(
                i ->
                    Math.abs(
                        theirs.convert(i >> 10, (i >> 5) & 31, i & 31)[1]
                            - HUES.convert(i >> 10, (i >> 5) & 31, i & 31)[1]))
            .toArray();
    assertThat(effect.exhaustive()).isTrue();
    assertThat(effect.maxError()).isEqualTo(IntStream.of(errors).max().orElseThrow());
    assertThat(effect.changed()).isEqualTo(IntStream.of(errors).filter(error -> error > 0).count());
    assertThat(Math.abs(effect.actual().get(1) - effect.expected().get(1)))
        .isEqualTo(effect.maxError());
  }

  @Test
  void onWideInputsTheSearchReachesAWrongNode() {
    Design wide =
        Design.builder("wide", "u12").stage("lut3d").table(flatTable(0, 1001, 4095)).build();
    Path file = write(folder.resolve("lut_bank7.hex"), "fff\n");
    Effect effect = verify(wide, file).effect();
    assertThat(effect.exhaustive()).isFalse();
    assertThat(effect.maxError()).isEqualTo(4095 - 100);
  }

  @Test
  void valueMistakesAreSaidOnce() {
    assertMistake("truncated", gains(at -> (long) Math.floor(GAINS.meaning(at, 0).ideal() * 1024)));
    assertMistake("truncated", gains(at -> (long) (GAINS.meaning(at, 0).ideal() * 1024)));
    assertMistake(
        "sign-magnitude",
        gains(at -> GAINS.code(at, 0) < 0 ? 2048 - GAINS.code(at, 0) : GAINS.code(at, 0)));
    assertMistake("binary-point", gains(at -> Math.round(GAINS.meaning(at, 0).ideal() * 256)));
    assertMistake("binary-point", gains(at -> GAINS.code(at, 0) * 2));
    assertMistake("binary-point", gains(at -> GAINS.code(at, 0) >> 1));
    assertMistake("swapped-channels", gains(at -> GAINS.code(at - at % 3 + 2 - at % 3, 0)));
    assertMistake("transposed", gains(at -> GAINS.code(at < 9 ? at % 3 * 3 + at / 3 : at, 0)));
    assertMistake("address-offset", gains(at -> GAINS.code((at + 44) % 45, 0)));
    assertMistake("address-offset", gains(at -> GAINS.code((at + 1) % 45, 0)));
  }

  @Test
  void aByteOrderIsRecognisedThoughItMakesWordsTooWide() {
    Roms little =
        Roms.of(HUES, RomLayout.DEFAULT, RomOptions.DEFAULT.withByteOrder(ByteOrder.LITTLE_ENDIAN));
    little.write(folder, RomFormat.BINARY);
    assertMistake("byte-order", folder);
    assertThat(little.verify(Roms.Source.of(folder), 9).passed()).isTrue();
  }

  @Test
  void lengthsAndOffsets() throws IOException {
    Path file = gains(at -> GAINS.code(at, 0));
    String text = Files.readString(file);
    assertMistake("short-file", write(file, text.substring(0, 4 * 44)));
    assertMistake("long-file", write(file, text + "000\n"));
    assertMistake("address-offset", write(file, "000\n000\n" + text));
    assertMistake("address-offset", write(file, "@1000\n" + text));
    assertThat(verify(HUES, write(file, text.substring(4))).mistakes())
        .singleElement()
        .extracting(Mistake::text)
        .asString()
        .contains("offset of -1");
    assertThat(verify(HUES, write(file, text.replace("f85", "f8x"))).lines())
        .anyMatch(line -> line.contains("hue.yellow, green") && line.contains("unknown"))
        .last()
        .asString()
        .startsWith("FAIL");
    assertThat(verify(HUES, write(file, text.replace("f85", "@1a"))).lines())
        .anyMatch(line -> line.contains("hue.yellow, green") && line.contains("missing"));
    assertThatThrownBy(() -> verify(HUES, write(file, text.replace("f85", "1f85"))))
        .hasMessageContaining("line 26: 0x1f85 needs 13 bits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          axis_order = [2, 1, 0]                                       | swapped-axes     | 2, 1, 0
          axis_order = [1, 2, 0]                                       | swapped-axes     | 1, 2, 0
          axis_order = [1, 0, 2] ~ bank_order = [0,1,4,5,2,3,6,7]      | swapped-axes     | within the banks
          axis_order = [0, 2, 1] ~ banks = 1                           | swapped-axes     | 0, 2, 1
          bank_order = [0, 2, 1, 3, 4, 5, 6, 7]                        | swapped-banks    | lut_bank1 and lut_bank2
          bank_order = [7, 1, 2, 3, 4, 5, 6, 0]                        | swapped-banks    | lut_bank0 and lut_bank7
          field_order = [3, 0, 1, 2]                                   | swapped-channels | 3, 0, 1, 2
          """)
  void tableMistakesAreSaidOnceForAllBanks(
      String keys, String kind, String text, @TempDir Path other) {
    Path layout = write(other.resolve("layout.toml"), "[memory.lut]\n" + keys.replace('~', '\n'));
    Roms.of(TABLE, RomLayout.read(layout), RomOptions.DEFAULT).write(folder, RomFormat.READMEMH);
    RomVerdict verdict = verify(TABLE, folder);
    assertThat(verdict.mistakes()).extracting(Mistake::kind).containsExactly(kind);
    assertThat(verdict.mistakes().get(0).text()).contains(text);
    assertThat(verdict.wrongWords()).isEmpty();
    assertThat(verdict.effect().maxError()).isPositive();
  }

  @Test
  void aStrayWordIsStillListedBesideAMistake(@TempDir Path other) throws IOException {
    Path layout = write(other.resolve("l.toml"), "banks = 1\naxis_order = [2, 1, 0]\n");
    Roms.of(TABLE, RomLayout.read(layout), RomOptions.DEFAULT).write(folder, RomFormat.READMEMH);
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("lut.hex")));
    lines.set(1, "00000" + lines.get(1).substring(5));
    RomVerdict verdict = verify(TABLE, Files.write(folder.resolve("lut.hex"), lines));
    assertThat(verdict.mistakes()).extracting(Mistake::kind).containsExactly("swapped-axes");
    assertThat(verdict.wrongWords())
        .singleElement()
        .extracting(RomVerdict.WrongWord::meaning)
        .isEqualTo("table node (1, 0, 0) at 7.75 0 0, channel C");
  }

  @Test
  void aMistakeIsFoundInAMemoryThatIsFirstSampled() throws IOException {
    Design curve =
        Design.builder("deep", "u9")
            .stage("curve")
            .set("function", "s-curve")
            .set("contrast", 3)
            .build();
    Path file = Roms.of(curve).write(folder, RomFormat.READMEMH).get(0);
    RomVerdict verdict = verify(curve, write(file, "000\n" + Files.readString(file)));
    assertThat(verdict.mistakes()).extracting(Mistake::kind).containsExactly("address-offset");
  }

  @Test
  void unrelatedWordsGetNoMistakeAndAreAllCounted() {
    RomVerdict verdict = Roms.of(HUES).verify(Roms.Source.of(gains(at -> 7 + 89L * at * at)), 10);
    assertThat(verdict.mistakes()).isEmpty();
    assertThat(verdict.wrongWords()).hasSize(10);
    assertThat(verdict.unlistedWords()).isEqualTo(35);
    assertThat(verify(HUES, gains(at -> 0)).mistakes()).isEmpty();
  }

  @Test
  void aFolderThatLacksAMemoryFailsAndAnEmptyOneIsRefused() {
    assertThatThrownBy(() -> verify(HUES, folder)).hasMessageContaining("no file is named after");
    gains(at -> GAINS.code(at, 0));
    assertThat(verify(HUES, folder).passed()).isFalse();
    assertThat(verify(HUES, folder).missingMemories()).containsExactly("slots");
  }

  @Test
  void aFlatTableStandsForAllBanksOrNone() throws IOException {
    Roms roms = Roms.of(TABLE);
    roms.write(folder, RomFormat.READMEMH);
    RomFile.write(roms.image("lut"), folder.resolve("lut.hex"), RomOptions.DEFAULT, warning -> {});
    Files.delete(folder.resolve("lut_bank0.hex"));
    assertThat(verify(TABLE, folder).missingMemories()).containsExactly("lut_bank0");
    for (int bank = 1; bank < 8; bank++) {
      Files.delete(folder.resolve("lut_bank" + bank + ".hex"));
    }
    assertThat(verify(TABLE, folder).passed()).isTrue();
  }

  @Test
  void aRomSubfolderDoesNotHideTheFoldersOwnFiles() {
    Roms.of(HUES).write(folder.resolve("rom"), RomFormat.READMEMH);
    write(folder.resolve("coefficients.xci"), "<ip/>");
    assertThat(verify(HUES, folder).passed()).isTrue();
    gains(at -> 0);
    assertThat(verify(HUES, folder).passed()).isFalse();
  }

  @Test
  void oneFilePassesForItsOwnMemoryAlone() {
    RomVerdict verdict = verify(HUES, gains(at -> GAINS.code(at, 0)));
    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.lines()).contains("Not checked: slots.");
  }

  @Test
  void signExtendedWordsAreRefusedWithTheRemedy() throws IOException {
    Path file = gains(at -> GAINS.code(at, 0));
    write(file, Files.readString(file).replaceAll("(?m)^(?=[89a-f])", "f"));
    assertThatThrownBy(() -> verify(HUES, file))
        .hasMessageContainingAll("needs 16 bits", "packing and padding");
  }

  @Test
  void theSearchReachesWordsThatRandomInputsMiss() {
    // Inputs from 1024 up saturate, so one random pixel in 2^18 lies inside the table.
    Design steep =
        Design.builder("steep", "u16")
            .stage("matrix")
            .set("matrix", new double[][] {{64, 0, 0}, {0, 64, 0}, {0, 0, 64}})
            .set("coefficient", "s8.0")
            .set("output", "u16")
            .stage("lut3d")
            .set("output", "u8")
            .table(flatTable(0, 20032, 65535))
            .build();
    Effect effect = verify(steep, write(folder.resolve("s2_lut_bank7.hex"), "ff\n")).effect();
    assertThat(effect.maxError()).isEqualTo(255 - 100);
    assertThat(effect.worstInput()).allMatch(code -> Math.abs(code - 20032 / 64) <= 2);
  }

  @Test
  void aFileOfAnotherNameIsToldByItsWords() throws IOException {
    Path file = Files.move(gains(at -> GAINS.code(at, 0)), folder.resolve("mine.txt"));
    assertThat(verify(HUES, file).passed()).isTrue();
    assertThatThrownBy(() -> verify(HUES, write(file, "5\n6\n7\n")))
        .hasMessageContaining("--memory");
    Roms.of(TABLE).write(folder, RomFormat.READMEMH);
    for (String name : List.of("lut_bank1_new.hex", "BANK_1.hex")) {
      Path misnamed = Files.copy(folder.resolve("lut_bank2.hex"), folder.resolve(name));
      assertThat(verify(TABLE, misnamed).mistakes())
          .extracting(Mistake::kind)
          .containsExactly("swapped-banks");
    }
  }

  private static String flatTable(double... axis) {
    return TableCsv.text(
        List.of("r", "g", "b", "k"), new double[][] {axis, axis, axis}, node -> new double[] {100});
  }

  private void assertMistake(String kind, Path path) {
    RomVerdict verdict = verify(HUES, path);
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.mistakes()).extracting(Mistake::kind).containsExactly(kind);
    assertThat(verdict.wrongWords()).hasSizeLessThan(5);
  }

  private Path gains(IntToLongFunction codes) {
    Path file = folder.resolve("coefficients.hex");
    RomImage image =
        RomImage.of(12, GAINS.depth(), at -> BigInteger.valueOf(codes.applyAsLong(at) & 0xfff));
    RomFile.write(image, file, RomOptions.DEFAULT, warning -> {});
    return file;
  }

  private static RomVerdict verify(Design design, Path path) {
    return Roms.of(design).verify(Roms.Source.of(path), 100);
  }
}
