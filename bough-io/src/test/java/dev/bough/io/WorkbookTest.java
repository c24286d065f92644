package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets as tables. */
class WorkbookTest {
  private static final String EDGES = "from|to|weight\na|b|1.5\nb|c|2";

  private static String describe(byte[] workbook, ReadOptions options) throws IOException {
    return Fixtures.describe(Fixtures.read(workbook, options));
  }

  private static List<String> notes(byte[] workbook, ReadOptions options) throws IOException {
    try (Input input = Input.open(new ByteArrayInputStream(workbook), "test", options)) {
      assertThat(describe(workbook, input.pinnedOptions()))
          .isEqualTo(Fixtures.describe(Fixtures.entries(input)));
      return input.notes();
    }
  }

  private static void assertRefused(byte[] workbook, ReadOptions options, String... words) {
    assertThatThrownBy(() -> describe(workbook, options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0.10000000000000001|0.1",
        "0.30000000000000004|0.30000000000000004",
        "1.9999999999999999E-7|0.0000002",
        "12.0|12",
        "'007|007",
        "44256@1|2021-03-01",
        "59@1|1900-02-28",
        "44256.604166666664@2|2021-03-01T14:30:00",
        "0.604166666666666@3|14:30:00",
        "1.25@3|30:00:00",
        "0.015@4|0.015",
        "44256@5|44256",
        "<c t='d'><v>2021-03-01T00:00:00</v></c>|2021-03-01",
        "<c t='d'><v>2021-03-01T14:30:00.5Z</v></c>|2021-03-01T14:30:00.5",
        "<c t='inlineStr'><is><r><t>a"
            + " </t></r><r><rPr><b/></rPr><t>b_x000D_</t></r><rPh><t>c</t></rPh></is></c>|a b",
        "<c t='str'><f>A1</f><v>_x005F_x0041_ _x0042_</v></c>|_x0041_ B",
        "<c><f t='array' ref='C2'>SUM(A1:A9)</f><v>0</v></c>|0",
        "<c t='b'><v>1</v></c>|TRUE",
        "<c><f>0.1+1</f><v>1.1000000000000001</v></c>|1.1",
        "<c s='1'><f>A1+1</f><v>44257</v></c>|2021-03-02",
        "<c t='str'><f>A1</f><v>say \"x\", y</v></c>|say \"x\", y",
        "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>|#DIV/0!",
      })
  void aCellIsWhatItStores(String cell, String text) throws IOException {
    TreeEntry entry =
        (TreeEntry)
            Fixtures.read(Workbooks.of("from|to|cell\na|b|" + cell), DEFAULTS.label("cell")).get(0);
    assertThat(entry.label(0)).contains(text);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    Map<String, String> parts = Workbooks.parts(Workbooks.sheet("from|to\na|42794@1"));
    parts.compute(
        "xl/workbook.xml", (name, xml) -> xml.replace("<workbookPr", "<workbookPr date1904='1'"));
    assertThat(describe(Workbooks.zip(parts), DEFAULTS)).isEqualTo("a>2021-03-01=1");
  }

  @Test
  void aTableMayLieAnywhereAndALineIsItsRow() throws IOException {
    String rows =
        "|Pipes&#10;of the town\n\n|#|from|to|weight|note\n|1|#a|b|1.5|two&#10;lines\n|2|b|c|2\n";
    assertThat(describe(Workbooks.of(rows), DEFAULTS)).isEqualTo("#a>b=1.5 b>c=2");
    assertThat(describe(Workbooks.of(rows), DEFAULTS.header(3).where("weight<2")))
        .isEqualTo("#a>b=1.5");
    assertRefused(Workbooks.of(rows + "|3|c|d|x"), DEFAULTS, "line 6", "'x'");
    assertThat(describe(Workbooks.of("\n|a|b|1.5\n|b|c|2"), DEFAULTS)).isEqualTo("a>b=1.5 b>c=2");
  }

  @Test
  void seriesAndTracksGoThroughTheirStages() throws IOException {
    byte[] series =
        Workbooks.of("day|v\n|mm\n44257@1|2\n44256@1|1\n44258@1|4\n44260@1|5\nTotal|12");
    assertThat(describe(series, DEFAULTS.series("v").time("day")))
        .isEqualTo("1 0-3[1, 2, 4] 4-5[5]");
    assertThat(describe(Workbooks.of("chrom|start|end|cover\nchr1|0|10|2\nchr1|10|15|1"), DEFAULTS))
        .isEqualTo("chr1 0-15[20, 5]");
  }

  @Test
  void aStoredNumberNeverHasThousands() throws IOException {
    byte[] mixed = Workbooks.of("from|to|weight\na|b|1.234\nb|c|1.000,5");
    assertThat(describe(mixed, DEFAULTS.decimalMark(','))).isEqualTo("a>b=1.234 b>c=1000.5");
    assertRefused(mixed, DEFAULTS.series("weight"), "--decimal-mark");
  }

  @Test
  void theFirstVisibleSheetWithDataIsReadAndTheOthersAreTold() throws IOException {
    Map<String, String> parts =
        Workbooks.parts(
            Workbooks.sheet("A cover\nin two lines"),
            Workbooks.sheet("from|to|weight\nx|y|7"),
            Workbooks.sheet(EDGES));
    parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("'S2'", "'S2' state='hidden'"));
    byte[] workbook = Workbooks.zip(parts);
    assertThat(describe(workbook, DEFAULTS)).isEqualTo("a>b=1.5 b>c=2");
    assertThat(notes(workbook, DEFAULTS))
        .singleElement()
        .asString()
        .contains("'S3' was read", "'S2'", "--sheet");
    assertThat(describe(workbook, DEFAULTS.sheet("s2"))).isEqualTo("x>y=7");
    assertThat(notes(workbook, DEFAULTS.sheet("2"))).isEmpty();
    assertRefused(workbook, DEFAULTS.sheet("S9"), "'S1', 'S2', 'S3'");
    Fixtures.assertRefused("a,b,1\n", DEFAULTS.sheet("S1"), "--sheet means nothing");
  }

  @Test
  void whatASpreadsheetShowsOtherwiseIsTold() throws IOException {
    String sheet =
        Workbooks.sheet("from|to|weight|cost\na|b|0.015@4|<c><f>C2*2</f><v/></c>\nb|c|2|1");
    byte[] workbook = Workbooks.zip(Workbooks.parts(sheet.replace("r='3'", "r='3' hidden='1'")));
    assertThat(String.join("\n", notes(workbook, DEFAULTS)))
        .contains("C2 is 0.015", "D2 has no stored value", "hidden rows, from line 3");
    assertRefused(workbook, DEFAULTS.weight("cost"), "line 2", "'=C2*2'");
  }

  @Test
  void zerosAreValuesIfSomeFormulaWasCalculated() throws IOException {
    Map<String, String> parts =
        Workbooks.parts(
            Workbooks.sheet(
                "from|to|weight\na|b|<c><f>1-1</f><v>0</v></c>\nb|c|<c><f>1+1</f><v>2</v></c>"));
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>"));
    assertThat(describe(Workbooks.zip(parts), DEFAULTS)).isEqualTo("a>b=0 b>c=2");
    parts.compute("xl/s1.xml", (name, xml) -> xml.replace("<v>2<", "<v>0<"));
    assertRefused(Workbooks.zip(parts), DEFAULTS, "line 2", "'=1-1'");
  }

  @Test
  void aStrayCellDoesNotWidenTheTable() throws IOException {
    byte[] workbook = Workbooks.of("from|to|weight|<c r='XFD1'><v>1</v></c>\na|b|1.5\nb|c|2");
    assertThat(notes(workbook, DEFAULTS))
        .singleElement()
        .asString()
        .contains("line 1", "to the right");
    assertRefused(workbook, DEFAULTS.weight("9"), "a number from 1 to 3");
  }

  @Test
  void aMergedEndIsNotTakenFromARowThatWasLeftOut() throws IOException {
    String sheet =
        Workbooks.sheet("parent|child|weight\nr|a|1\na|b|9\n|c|2")
            .replace(
                "</worksheet>", "<mergeCells><mergeCell ref='A3:A4'/></mergeCells></worksheet>");
    byte[] workbook = Workbooks.zip(Workbooks.parts(sheet));
    assertThat(describe(workbook, DEFAULTS)).isEqualTo("r>a=1 a>b=9 a>c=2");
    assertRefused(workbook, DEFAULTS.where("weight<5"), "line 4", "merged");
  }

  @Test
  void stylesAndTheNumbersOfRowsMayBeLeftOut() throws IOException {
    Map<String, String> parts = Workbooks.parts(Workbooks.sheet(EDGES).replaceAll(" r='\\d'", ""));
    parts.remove("xl/styles.xml");
    parts.put("[Content_Types].xml", "<Types/>");
    assertThat(describe(Workbooks.zip(parts), DEFAULTS)).isEqualTo("a>b=1.5 b>c=2");
  }

  @Test
  void aChangedOrMissingByteNeverChangesTheAnswer() throws IOException {
    byte[] sound = Workbooks.of(EDGES);
    for (int at = 4; at < sound.length; at++) {
      assertRefused(Arrays.copyOf(sound, at), DEFAULTS.inputFormat(Format.XLSX), "cut off");
      byte[] damaged = sound.clone();
      damaged[at] ^= 4;
      try {
        assertThat(describe(damaged, DEFAULTS)).isEqualTo("a>b=1.5 b>c=2");
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageMatching("test.*: .+; .+");
      }
    }
  }

  @Test
  void aWorkbookThatUnpacksTooFarIsRefused() throws IOException {
    assertRefused(
        Workbooks.of("from|to\na|" + "b".repeat(20 << 20)), DEFAULTS, "unpacks past the limit");
  }
}
