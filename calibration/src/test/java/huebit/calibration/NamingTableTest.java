package huebit.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.calibration.NamingTable.Vote;
import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.colorimetry.Xyz;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamingTableTest {
  @TempDir Path folder;

  @Test
  void theExampleTablesAreTheComputedOnes() {
    assertThat(Project.file("examples/data/computed_screen_names.csv"))
        .hasContent(ComputedNames.screenTable());
    assertThat(Project.file("examples/data/computed_print_names.csv"))
        .hasContent(ComputedNames.printTable());
  }

  @Test
  void readsColumnsByNameOrByPlace() throws IOException {
    for (String text :
        List.of(
            "L,a,b,name,count\n50,1.5,-40,sky blue,2\n",
            "50,1.5,-40,sky blue,2\n",
            "L,a,b,Farbe,Anzahl\n50,1.5,-40,sky blue,2\n",
            "term,r,g,b,L,a,b,freq\nsky blue,9,9,200,50,1.5,-40,2\n",
            "word,L,a,b,count\nsky blue,50,1.5,-40,2\n",
            "Colour,L,a,b,n\nsky blue,50,1.5,-40,2\n",
            "name,b,a,L,count\ntext,-,-,%,votes\nsky blue,-40,1.5,50,2\n",
            "Survey\n\nVotes;Name;b*;a*;L*\r\n2;sky blue;-40;1,5;50\r\n")) {
      assertThat(read(text).votes())
          .containsExactly(new Vote(new Lab(50, 1.5, -40), "sky blue", 2));
    }
    assertThat(read("L,a,b,name\n50,0,0, GRAY\n").votes().get(0).count()).isEqualTo(1);
    assertThat(read("50,0,0, GRAY\n60,0,0,grey\n70,0,0,ｇｒｅｙ\n").names()).containsExactly("grey");
  }

  @Test
  void surfacePairsAreFoundByNameAboveARowOfUnits() throws IOException {
    Gamut screen = Gamut.of(RgbSpace.SRGB);
    Path file = write("R,G,B,L,a,b\ncode,code,code,%,-,-\n255,0,0,50,60,40\n");
    ColorPair pair = ColorPair.read(file, Xyz.D50, Xyz.D50, screen).get(0);
    assertThat(pair.source().distance(new Lab(50, 60, 40))).isLessThan(1e-9);
    assertThat(pair.destination()).isEqualTo(screen.colorOf(1, 0, 0));
  }

  @Test
  void aCountUnderAnUnknownTitleIsNotDroppedInSilence() throws IOException {
    List<String> notes = new ArrayList<>();
    Path file = write("L,a,b,category,times\n50,0,0,7,12\n");
    assertThat(NamingTable.read(file, Xyz.D50, null, notes::add).votes())
        .containsExactly(new Vote(new Lab(50, 0, 0), "7", 1));
    assertThat(notes).singleElement().asString().contains("counts once", "\"times\"");
  }

  @Test
  void adaptsItsWhiteToD50() throws IOException {
    Lab red = NamingTable.read(write("53.24,80.09,67.2,red,1\n"), Xyz.D65).colors().get(0);
    assertThat(red.distance(ComputedNames.SCREEN.colorOf(1, 0, 0))).isLessThan(0.02);
  }

  @Test
  void takesDeviceValuesAndSaysHow() throws IOException {
    List<String> notes = new ArrayList<>();
    Path file = write("R,G,B,name,count\n0,0,255,blue,1\n");
    assertThat(NamingTable.read(file, Xyz.D50, null, notes::add).colors())
        .containsExactly(ComputedNames.SCREEN.colorOf(0, 0, 1));
    assertThat(notes.get(0)).contains("0 to 255", "sRGB");
  }

  @Test
  void refusesWithTheLineAndTheCause() {
    String[][] cases = {
      {"L,a,b,name,count\n50,0,0,grey,1\n50,0,0,grey,-1\n", "line 3: the count"},
      {"L,a,b,name,count\n50,0,0,,1\n", "line 2: the colour has no name"},
      {"L,a,b,name,count\n50,0,0,grey\n", "line 2"},
      {"L,a,b,name,count\n50,5,0,0,grey,1\n", "line 2: 6 values"},
      {"50,0,0,60,0\n", "where the colour's name is due"},
      {"5000,0,0,grey,1\n", "line 1: this is no colour"},
      {"id,L,a,b,word\nA,50,0,0,grey\n", "which column holds the names"},
      {"X,Y,Z,name\n1,1,1,white\n", "names no colour"},
      {"C,M,Y,K,name\n0,0,0,100,black\n", "name the CMYK device"},
      {"R,G,B,name\n0,0,256,blue\n", "outside 0 to 255"},
      {"name,L,a,b,count\nred,n/a,n/a,n/a,1\nblue,50,0,-40,2\n", "names no colour"},
      {"L,a,b,name,count\n", "no colour is named"}
    };
    for (String[] pair : cases) {
      assertThatThrownBy(() -> read(pair[0])).hasMessageContaining(pair[1]);
    }
  }

  private NamingTable read(String text) throws IOException {
    return NamingTable.read(write(text), Xyz.D50);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("names.csv"), text);
  }
}
