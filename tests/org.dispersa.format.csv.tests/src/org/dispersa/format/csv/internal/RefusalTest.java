package org.dispersa.format.csv.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.Exporter;
import org.dispersa.api.Task;
import org.dispersa.format.common.Limits;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.Samples;
import org.junit.jupiter.api.Test;

/** Bad text gets one message with the file, the line and the cause. */
class RefusalTest extends Texts {
  private static final String TABLE = NAMES + rows(PAIRS);

  @Test
  void nothingToRead() {
    refused("\n \n", "table.csv", "empty");
    refused(NAMES, "no rows of numbers");
    refused("Dear reader,\nthis is a letter.\n", "no rows of numbers");
    refused("time (s),force,acceleration\n0,1,2\n0.1,1,2\n", "time record");
    refused("X-Axis unit: s\n0,1,-2\n0.1,-1,2\n", "time record");
    refused(rows("{f}").replace('\n', ',') + "\n" + rows("{abs}").replace('\n', ','), "transpose");
    refused("re,im\n1,2\n3,4\n", "no frequency column");
    refused("f,re 1,re 2\n1,2,3\n", "no imaginary part");
    refused("f,re@1m,im@2m\n1,2,3\n", "no imaginary part");
    refused("f,PSD real,PSD imag\n1,2,3\n", "no column holds");
  }

  @Test
  void otherKindsOfFileAreCalledWhatTheyAre() {
    refused("Frequency [Hz],Real at 0.1 m [m/N],Imag at 0.1 m [m/N]\n", "no rows");
    refused("Samples\t200\t200\nX0\t0\t0\nDelta_X\t1\t1\nX_Value\ta\tb\n", "no rows");
    refused("B\0\0\n\0\0\0@\0\2\0\n" + "\0".repeat(300) + "1 2 3\n", "binary");
    refused("%PDF-1.4\n1 0 obj\n", "binary", "PDF");
    refused(
        "$TITLE   = BAR    1\n$DISPLACEMENTS    2\n  5.0 G  0.0  3.3E-05  3\n-CONT-  0.0  0.0  4\n",
        "Nastran");
    Path old = file("old.xlsx", new byte[] {-48, -49, 17, -32, -95, -79, 26, -31});
    Reading.assertRefused(() -> read(List.of(old)), "Excel 97");
  }

  @Test
  void aDamagedCellOrRowIsNeverPassedOver() {
    for (String cell : List.of("about 100", "100 Hz", "100-", "(100)", "1.0.0", "100f", "１００")) {
      refused(TABLE.replace("\n100.0,", "\n" + cell + ","), "line 41", cell);
      refused(TABLE.replace("\n2.5,", "\n" + cell + ","), "line 2", cell);
      refused(TABLE.replace("\n500.0,", "\n" + cell + ","), "line 201", cell);
    }
    refused(TABLE.replace("\n100.0,", "\noverload\n100.0,"), "line 41", "overload");
    refused(TABLE.replace("\n100.0,", "\n99,1,2\n100.0,"), "line 41", "3 cells");
    refused(TABLE.replace("\n100.0,", "\n100,0,"), "line 41", "8 cells");
    refused(TABLE.replace("\n100.0,", "\n\"100.0,"), "line 41", "quotation mark");
    read(TABLE.replace(NAMES, NAMES + "1,2\n")).assertSays("WARNING: Line 2");
  }

  @Test
  void aFileThatIsCutShort() throws IOException {
    refused(TABLE.substring(0, TABLE.lastIndexOf(',')), "line 201", "cut short");
    refused(TABLE.substring(0, TABLE.lastIndexOf(',') + 1), "line 201", "cut short");
    refused(TABLE.substring(0, TABLE.lastIndexOf('E')), "line 201", "cut short");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Exporter exporter = new FrfCsvExporter();
    exporter.write(Samples.results(Exporter.Needs.FRFS), out, Task.of(exporter, Map.of()));
    String own = out.toString(StandardCharsets.UTF_8);
    refused(own.substring(0, own.indexOf("\n100,")), "declares 200 lines");
    read(own.substring(0, own.indexOf("\n100,") + 1)).assertSays("WARNING", "cut short");
    refused(own.replace("table: 1", "table: 3"), "later Dispersa");
  }

  @Test
  void pastTheLimits() {
    refused("1,".repeat(Limits.LINE_LENGTH), "line 1", "1,000,000 characters");
    refused(
        "f" + ",H".repeat(Limits.CHANNELS + 1) + "\n1" + ",1j".repeat(Limits.CHANNELS + 1),
        "5,000 channels");
    refused("1" + ",1".repeat(100_000), "columns");
    refused("text\n".repeat(30_000), "not a table");
    refused(
        "f,x,re,im\n"
            + IntStream.range(0, 12_000)
                .mapToObj(row -> row % 2 + "," + row / 2 + ",1,1\n")
                .collect(Collectors.joining()),
        "5,000 channels");
  }
}
