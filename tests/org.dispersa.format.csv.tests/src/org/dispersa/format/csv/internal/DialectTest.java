package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** The same table as spreadsheets, editors and scripts save it. */
class DialectTest extends Texts {
  private static final String CLEAN =
      "# quantity: mobility\n# source_position_m: 0.1\n" + NAMES + rows(PAIRS);

  private void assertClean(Reading reading) {
    same(reading);
    assertArrayEquals(POSITIONS, reading.positions());
    assertEquals(List.of("at 0.25 m", "at 0.5 m", "at 0.75 m"), reading.names());
    assertEquals(Optional.of(Quantity.MOBILITY), reading.measurement().quantity());
    assertEquals(OptionalDouble.of(0.1), reading.measurement().sourcePosition());
  }

  @Test
  void aCleanTableNeedsNoRemark() {
    assertClean(read(CLEAN));
    assertEquals("", read(CLEAN).notes());
  }

  @Test
  void anyEncoding() {
    String text = "# Prüfkörper, 20 °C\n" + CLEAN;
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "ISO-8859-1")) {
      for (String mark :
          name.startsWith("ISO")
              ? List.of("")
              : name.contains("32") ? List.of("\ufeff") : List.of("", "\ufeff")) {
        assertClean(
            Reading.of(
                new CsvSource(),
                List.of(file("a.txt", (mark + text).getBytes(Charset.forName(name))))));
      }
    }
    Path latin =
        file(
            "a.txt",
            "f [Hz];Träger re [m/s²/N];Träger im\n1;2;3\n".getBytes(StandardCharsets.ISO_8859_1));
    assertEquals(List.of("Träger"), Reading.of(new CsvSource(), List.of(latin)).names());
    Path cyrillic =
        file(
            "a.txt",
            "частота;амплитуда;фаза (deg)\n1;2;90\n".getBytes(Charset.forName("windows-1251")));
    assertEquals(
        2,
        Reading.of(new CsvSource(), List.of(cyrillic), "encoding=windows-1251")
            .channels()
            .getFirst()
            .imaginary()
            .first(),
        1e-15);
  }

  @Test
  void anySeparatorLineEndAndCase() {
    for (String separator : List.of(";", "\t", " ", "   ", "|", ", ", " ; ", " \t")) {
      assertClean(read(CLEAN.replace(",", separator)));
    }
    for (String end : List.of("\r\n", "\r", "\n\n", ",\n", "\n,,,\n", " \r\n \r\n")) {
      assertClean(read(CLEAN.replace("\n", end)));
    }
    assertClean(read(CLEAN.strip()));
    assertClean(read(CLEAN.toUpperCase(Locale.ROOT)));
    assertClean(read(CLEAN.replaceAll("[^,\n]+", "\"$0\"")));
    assertClean(read(CLEAN.replaceAll("[^,\n]+", " \"$0\"")));
  }

  @Test
  void decimalCommas() {
    for (String separator : List.of(";", "\t", " ")) {
      assertClean(
          read(CLEAN.replace(",", separator).replace('.', ','))
              .assertSays("comma is taken as the decimal mark"));
    }
    assertClean(read(CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace('.', ',')));
    refused(CLEAN.replace('.', ','), "both the cells and the decimals");
    refused("f,re,im\n1,5,2,5,3,5\n", "names 3 columns but the rows have 6");
  }

  @Test
  void thousandsOnlyWhereTheDecimalMarkIsClear() {
    for (String rows :
        List.of(
            "999,5;1;2\n1.000;1;2\n1.000,5;1;2",
            "999,5;1;2\n1\u00a0000;1;2\n1 000,5;1;2",
            "999.5;1;2\n1,000;1;2\n1'000.5;1;2")) {
      assertEquals(
          Values.of(999.5, 1000, 1000.5),
          read("f;re;im\n" + rows).channels().getFirst().frequenciesHz());
    }
    refused("f;re;im\n0.5;1,25;2,5\n1.125;1,5;2,5\n", "'1.125'", "csv.decimal");
    assertEquals(
        Values.of(1125, 2250),
        read("f;re;im\n1,125;1;2\n2,250;1;2\n", "decimal=point")
            .channels()
            .getFirst()
            .frequenciesHz());
  }

  @Test
  void textAboveAmongAndBelowTheNumbers() {
    assertClean(
        read(
            "sep=,\n"
                + "Beam 48\" long, test 3\n\n"
                + "Operator,Lab 2\n"
                + "Date,2024-05-01 12:30\n"
                + "Averages,16,16\n"
                + CLEAN));
    assertClean(read(CLEAN.replace(NAMES, NAMES + "\nHz,,,,,,\n")));
    assertClean(read(CLEAN.replace(NAMES, "Axis,Left,,Middle,,Right,\n" + NAMES)));
    assertClean(read(CLEAN.replace("\n100.0,", "\n# range changed\n100.0,")));
    assertClean(read(CLEAN.replace("\n100.0,", "\n" + NAMES + "100.0,")));
    assertClean(read(CLEAN + "Mean,1,2,3,4,5,6\n200 lines written\n").assertSays("from line 204"));
    assertClean(
        read("# " + CLEAN.replace("\nfreq", "\n# freq").replaceAll("(?<=\\d),(?=[-\\d])", " ")));
  }

  @Test
  void missingValuesAreNaN() {
    Channel channel =
        read("f,re,im\n1,,2\n2,NaN,2\n3,#DIV/0!,2\n4,n/a,2\n5,-1.#IND,2\n6,−1.5D+01,2\n#N/A,1,2\n")
            .channels()
            .getFirst();
    double none = Double.NaN;
    assertEquals(Values.of(none, none, none, none, none, -15, 1), channel.real());
    assertEquals(Values.of(1, 2, 3, 4, 5, 6, none), channel.frequenciesHz());
  }

  @Test
  void aDeadChannelKeepsItsPlaceOrIsNamed() {
    assertEquals(6, read(rows("{f}[,{re},{im},nan,nan]")).channels().size());
    assertEquals(List.of("a", "b"), read("f,a,b\n1,nan+nanj,1j\n").names());
    assertEquals(List.of("b"), read("f,a,b\n1,,1j\n").assertSays("WARNING", "'a'").names());
  }

  @Test
  void settingsChooseTheLines() {
    String table = NAMES + rows(PAIRS);
    String text = "1,0.25\n2,0.5\n3,0.75\n".repeat(20) + table + "1,2\n3,4\n";
    refused(text, "line 62", "csv.first-line");
    placed(text, "first-line=62", "last-line=261", "separator=comma");
  }
}
