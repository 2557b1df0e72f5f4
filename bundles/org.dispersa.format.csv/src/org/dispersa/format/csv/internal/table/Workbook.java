package org.dispersa.format.csv.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;

/** Reads the sheets of a workbook as tables, by way of the text that each would be saved as. */
final class Workbook {
  private static final long MOST_BYTES = 2_000_000_000;

  /** The parts other than sheets are held in memory. */
  private static final long MOST_SHARED_BYTES = 200_000_000;

  private Workbook() {}

  /** The visible or chosen sheets that hold a table. */
  static List<Table> read(Path file, Limits limits, Task task) throws IOException {
    ReadingOptions options =
        new ReadingOptions(checkedParts(file, task).contains("xl/styles.xml"), false);
    List<Table> tables = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), options)) {
      List<Sheet> sheets = chosen(file, book.getSheets().toList(), task);
      for (Sheet sheet : sheets) {
        String name = sheets.size() > 1 ? Phrases.printable(sheet.getName()) : "";
        TableReader reader =
            new TableReader(() -> new Lines(file, new SheetText(sheet)), name, task);
        try {
          if (name.isEmpty() || reader.findsTable()) {
            tables.add(reader.read(limits));
          } else if (!reader.isBlank()) {
            unread.add(Phrases.quote(name));
          }
        } catch (InputException e) {
          throw new InputException(e.getMessage() + Table.mention(name));
        }
      }
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets a damaged part with whatever exception comes first.
      throw new InputException(file, "the workbook is damaged: " + Phrases.quote(e.toString()));
    }
    if (tables.isEmpty()) {
      throw new InputException(file, "there are no rows of numbers on any sheet");
    }
    if (!unread.isEmpty()) {
      task.warn(
          "sheets-left-out", "Sheets with no table are left out: " + Phrases.list(unread) + ".");
    }
    return tables;
  }

  private static List<Sheet> chosen(Path file, List<Sheet> sheets, Task task) {
    Optional<String> listed = task.settings().find(TableSettings.SHEETS);
    if (listed.isEmpty()) {
      return sheets.stream()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .toList();
    }
    List<Sheet> chosen = new ArrayList<>();
    for (String name : listed.get().split(",")) {
      String pattern = "(?iu)" + Pattern.quote(name.strip()).replaceAll("\\*+", "\\\\E.*\\\\Q");
      if (!chosen.addAll(
          sheets.stream().filter(sheet -> sheet.getName().strip().matches(pattern)).toList())) {
        List<String> names = sheets.stream().map(sheet -> Phrases.quote(sheet.getName())).toList();
        throw new InputException(
            file,
            "csv.sheets: there is no sheet "
                + Phrases.quote(name)
                + ", only "
                + Phrases.list(names));
      }
    }
    return chosen.stream().distinct().toList();
  }

  /** The parts' names. Each is unpacked against the limits, since a declared size may be false. */
  private static List<String> checkedParts(Path file, Task task) throws IOException {
    long all = 0;
    long shared = 0;
    byte[] buffer = new byte[65_536];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> names = zip.stream().map(String::valueOf).toList();
      for (String name : names) {
        InputStream in = zip.getInputStream(zip.getEntry(name));
        int run = 0;
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
          task.checkCancelled();
          for (int i = 0; i < count; i++) {
            run = buffer[i] == '<' || buffer[i] == 0 ? 0 : run + 1;
          }
          all += count;
          shared += name.matches("(?i)xl/(?:worksheets/|media/|calcChain).*") ? 0 : count;
          Limits.check(file, run, Limits.LINE_LENGTH, "characters in a cell");
          Limits.check(file, all, MOST_BYTES, "bytes in the unpacked workbook");
          Limits.check(file, shared, MOST_SHARED_BYTES, "bytes of text and styles in the workbook");
        }
      }
      return names;
    } catch (IOException e) {
      throw new InputException(file, "the workbook is damaged: " + e.getMessage());
    }
  }
}
