package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dispersa.api.Source;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** Workbooks, written here part by part as the Office Open XML standard lays them out. */
class WorkbookTest extends Texts {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

  /**
   * A sheet from tab-separated text. A number after ' is text, after = computed, after @ a time.
   */
  private static String sheet(String text, int top, int left) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
    int row = top;
    for (String line : text.split("\n")) {
      xml.append("<row r='" + ++row + "'>");
      char column = (char) ('A' + left);
      for (String cell : line.split("\t")) {
        String start = "<c r='" + column++ + row + "'";
        if (cell.startsWith("=")) {
          xml.append(start + "><f>Z1*2</f><v>" + cell.substring(1) + "</v></c>");
        } else if (cell.matches("[-\\d.E]+")) {
          xml.append(start + "><v>" + cell + "</v></c>");
        } else if (cell.startsWith("@")) {
          xml.append(start + " s='1'><v>" + cell.substring(1) + "</v></c>");
        } else if (cell.startsWith("#D")) {
          xml.append(start + " t='e'><v>" + cell + "</v></c>");
        } else if (!cell.isEmpty()) {
          xml.append(start + " t='inlineStr'><is><t>" + cell.replace("'", "") + "</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static String sheet(String text) {
    return sheet(text, 0, 0);
  }

  /** A workbook from names and sheets in turn. */
  private List<Path> book(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='21'/></cellXfs></styleSheet>");
    String listed = "";
    String links = "";
    for (int i = 0; i < sheets.length; i += 2) {
      String state = sheets[i].equals("hidden") ? "hidden" : "visible";
      listed +=
          "<sheet name='%s' sheetId='%s' r:id='r%2$s' state='%s'/>"
              .formatted(sheets[i], i + 1, state);
      links += "<Relationship Id='r%s' Target='worksheets/sheet%1$s.xml'/>".formatted(i + 1);
      parts.put("xl/worksheets/sheet" + (i + 1) + ".xml", sheets[i + 1]);
    }
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + listed
            + "</sheets></workbook>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return List.of(file("book.xlsx", bytes.toByteArray()));
  }

  @Test
  void aSheetIsReadAsItsTextWouldBe() throws IOException {
    String table =
        ("Beam 3\n\nquantity\tmobility\n" + NAMES + rows("{f}[,={re},{im}]")).replace(',', '\t');
    for (int margin : new int[] {0, 1, 9}) {
      List<Path> book = book("Sheet1", sheet(table, margin, margin));
      assertEquals(Source.Match.CERTAIN, new CsvSource().recognise(book.getFirst()));
      Reading reading = same(read(book));
      assertArrayEquals(POSITIONS, reading.positions());
      assertEquals(Optional.of(Quantity.MOBILITY), reading.measurement().quantity());
      assertEquals("", reading.notes());
    }
  }

  @Test
  void numbersStoredAsTextAndMissingCells() throws IOException {
    same(
        read(
            book(
                "a",
                sheet(NAMES.replace(',', '\t') + rows("'{f}[\t'{re}\t'{im}]").replace('.', ',')))));
    Channel mixed =
        read(book("a", sheet("f\tre\tim\n1.125\t'2,5\t'0,5\n2.250\t#DIV/0!\t'1,5\n3.375\t'3,5")))
            .channels()
            .getFirst();
    assertEquals(Values.of(1.125, 2.25, 3.375), mixed.frequenciesHz());
    assertEquals(Values.of(2.5, Double.NaN, 3.5), mixed.real());
    assertEquals(Values.of(0.5, 1.5, Double.NaN), mixed.imaginary());
  }

  @Test
  void aSheetForEachPoint() throws IOException {
    List<String> sheets =
        new ArrayList<>(
            List.of(
                "Notes",
                sheet("Measured on Monday"),
                "Empty",
                sheet(""),
                "hidden",
                sheet("1\t2\n3\t4")));
    for (int c = 0; c < 3; c++) {
      sheets.addAll(
          List.of(row("x={mm}mm", c, 0), sheet("f\tre\tim\n" + rows("{f}\t{re}\t{im}", c))));
    }
    assertArrayEquals(
        POSITIONS,
        same(read(book(sheets.toArray(String[]::new)))).assertSays("'Notes'").positions());
    sheets.addAll(List.of("Modes", sheet("f\tdamping\n10\t0.1\n20\t0.2")));
    List<Path> book = book(sheets.toArray(String[]::new));
    Reading.assertRefused(() -> read(book), "sheet 'Modes'", "csv.sheets");
    same(read(book, "sheets=X=*"));
    Reading.assertRefused(() -> read(book, "sheets=FRFs"), "no sheet 'FRFs'", "'Notes'");
  }

  @Test
  void refusalsNameTheRowOrTheLimit() throws IOException {
    String flawed =
        NAMES.replace(',', '\t') + rows("{f}[\t{re}\t{im}]").replace("\n100.0\t", "\n100 Hz\t");
    Reading.assertRefused(
        () -> read(book("a", sheet(flawed, 10, 0))), "book.xlsx, line 51", "100 Hz");
    Reading.assertRefused(() -> read(book("a", sheet("f\tre\tim"))), "no rows");
    Reading.assertRefused(
        () -> read(book("a", sheet("x".repeat(2_000_000)))), "1,000,000 characters");
    Reading.assertRefused(
        () -> read(book("a", sheet(flawed).substring(0, 30_000))), "book.xlsx", "damaged");
    String clock = sheet("Time\ta\tb\n" + "@0.51\t1\t-2\n@0.52\t-1\t2\n".repeat(5));
    Reading.assertRefused(() -> read(book("a", clock)), "no time column of plain numbers");
    byte[] whole = Files.readAllBytes(book("a", sheet(NAMES + rows(PAIRS))).getFirst());
    Path cut = file("cut.xlsx", Arrays.copyOf(whole, whole.length / 2));
    Reading.assertRefused(() -> read(List.of(cut)), "damaged");
  }
}
