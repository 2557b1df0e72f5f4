package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.testkit.FileSourceContract;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvSourceTest extends FileSourceContract {
  @Override
  protected Source source() {
    return Services.find(Source.class, "csv");
  }

  @Override
  protected byte[] sample() {
    String rows =
        Texts.rows("{n};{f};{re};{im};{re}{+im}j")
            .lines()
            .limit(12)
            .collect(Collectors.joining("\r\n"));
    return ("# quantity: mobility\n"
            + "No;Frequency;Re at 0,25 m;Im at 0,25 m;\"x=500mm\"\n"
            + ";[Hz];[mm/s/N];[mm/s/N];\n"
            + rows.replace('.', ','))
        .getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void inspectGivesTheNumbersOfTheFileBeforeAnyConversion(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "f [kHz],re [g/N] at 20 mm,im\n1,3,4\n2,,\n3,-5,12\n");
    FileEntry entry = source().inspect(file, Task.of(source(), Map.of())).getFirst();
    assertEquals(
        new FileEntry(
            "at 0.02 m",
            "FRF",
            3,
            1,
            3,
            18,
            Map.of(
                "quantity",
                "accelerance",
                "unit",
                "9.807 m/(s²·N)",
                "x_unit",
                "kHz",
                "position_m",
                "0.02")),
        entry);
  }
}
