package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Note;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Corpus;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** Time records as scripts, oscilloscopes and analysers write them. */
class RecordsTest extends Texts {
  private static final int SAMPLES = 60;
  private static final double STEP = 2e-5;
  private static final Values TIMES = Values.generate(SAMPLES, i -> i * STEP);
  private static final Values FORCE = Values.generate(SAMPLES, i -> i == 3 ? 80 : i % 3 - 1);
  private static final Values NEAR = Values.generate(SAMPLES, i -> Math.sin(0.4 * i));
  private static final Values FAR = Values.generate(SAMPLES, i -> Math.cos(0.7 * i) / 2);

  private Task task;

  /** A row for each sample, with the fields n, t, ms, F, a and b. */
  private static String samples(String template) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(
            i ->
                template
                        .replace("{n}", "" + i)
                        .replace("{t}", "" + TIMES.get(i))
                        .replace("{ms}", "" + 1000 * TIMES.get(i))
                        .replace("{F}", "" + FORCE.get(i))
                        .replace("{a}", "" + NEAR.get(i))
                        .replace("{b}", "" + FAR.get(i))
                    + "\n")
        .collect(Collectors.joining());
  }

  /** The setting 'rate' stands for --sample-rate. */
  private Records records(List<Path> files, String... settings) throws IOException {
    Map<String, String> typed = new HashMap<>();
    Stream.of(settings)
        .map(setting -> setting.split("="))
        .forEach(parts -> typed.put(parts[0], parts[1]));
    String rate = typed.remove("rate");
    SourceInput input = new SourceInput(files, WaveType.FLEXURAL);
    task = Task.of(new CsvSource(), typed);
    return assertInstanceOf(
        Records.class,
        new CsvSource()
            .acquire(rate == null ? input : input.withSampleRate(Double.parseDouble(rate)), task));
  }

  private Records records(String text, String... settings) throws IOException {
    return records(List.of(file("records.csv", text)), settings);
  }

  private static void assertScaled(Values expected, double factor, Values found) {
    assertArrayEquals(
        expected.stream().map(value -> value * factor).toArray(),
        found.toArray(),
        1e-13 * Math.abs(factor));
  }

  /** Asserts the times and both responses, in a unit of so many SI units. */
  private static Take assertTake(Take take, double unit) {
    assertScaled(TIMES, 1, take.times());
    assertEquals(2, take.responses().size());
    assertScaled(NEAR, unit, take.responses().getFirst().samples());
    assertScaled(FAR, unit, take.responses().getLast().samples());
    return take;
  }

  private Take only(String text, double unit, String... settings) throws IOException {
    List<Take> takes = records(text, settings).takes();
    assertEquals(1, takes.size());
    return assertTake(takes.getFirst(), unit);
  }

  private void assertRefused(String text, String... pieces) {
    Reading.assertRefused(() -> records(text), pieces);
  }

  @Test
  void theRecordTableNeedsNoWarning() throws IOException {
    Records records =
        records(
            "# quantity: velocity\n# source_position_m: 0\ntime_s,force_n,y@0.03m,y@0.031m\n"
                + samples("{t},{F},{a},{b}"));
    Take take = assertTake(records.takes().getFirst(), 1);
    assertEquals(FORCE, take.force().orElseThrow().samples());
    assertEquals(OptionalDouble.of(0.031), take.responses().getLast().placement().position());
    assertEquals("records.csv", take.responses().getLast().placement().file());
    assertEquals(Optional.of(Quantity.MOBILITY), records.quantity());
    assertEquals(OptionalDouble.of(0), records.sourcePosition());
    assertEquals(Optional.empty(), records.unit());
    assertTrue(task.notes().stream().noneMatch(note -> note.level() == Note.Level.WARNING));
  }

  @Test
  void timeInAnyUsualSpellingAndUnit() throws IOException {
    for (String name :
        List.of(
            "t",
            "Time",
            "TIME (s)",
            "Zeit [s]",
            "time_sec",
            "Relative Time (s)",
            "x (s)",
            "Время, с",
            "Second",
            "Time - Plot 0")) {
      assertTrue(only(name + ";a;b\n" + samples("{t};{a};{b}"), 1).force().isEmpty(), name);
    }
    for (String name :
        List.of("t (ms)", "time_ms", "Time in milliseconds", "Time [mS]", "Время (мс)")) {
      only(name + ",a,b\n" + samples("{ms},{a},{b}"), 1);
    }
    only("Time (µs),a,b\n" + samples("{ms}e3,{a},{b}"), 1);
    only("Sample,Time,x,y\n" + samples("{n},{ms},{a},{b}"), 1, "time-unit=ms");
    only("Time,a,b\n" + samples("12:00:00.{n},{a},{b}"), 1, "rate=50000");
    only("t（ms）,a（g）,b（g）\n" + samples("{ms},{a},{b}"), 9.80665);
    only("t,a,t,b\n" + samples("{t},{a},{t},{b}"), 1);
  }

  @Test
  void theForceAndTheUnits() throws IOException {
    String rows = samples("{t},{a},{F},{b}");
    assertScaled(
        FORCE,
        4.4482216152605,
        only("t,A1 (g),Ch2 (lbf),A2 (g)\n" + rows, 9.80665).force().orElseThrow().samples());
    assertScaled(
        FORCE,
        1000,
        only("t,v1_mm_s,load_kn,v2_mm_s\n" + rows, 1e-3).force().orElseThrow().samples());
    for (String names : List.of("t,w,F,w2", "t,acc1,Hammer,acc2", "t,a,Force (V),b")) {
      assertEquals(FORCE, only(names + "\n" + rows, 1).force().orElseThrow().samples(), names);
    }
    assertEquals(
        Optional.of(Quantity.ACCELERANCE), records("t,acc1,Hammer,acc2\n" + rows).quantity());
    assertEquals(OptionalDouble.of(0.1), records("t,a,force@0.1m,b\n" + rows).sourcePosition());
    assertEquals(Optional.of("V"), records("t,a (mV),F,b (mV)\n" + rows).unit());
    assertTrue(only("t,CH1,CH2,CH3\n" + rows, 1e-3, "force=ch2", "unit=mm/s").force().isPresent());
    assertTrue(only(rows, 1, "columns=time,response,force,response").force().isPresent());
    assertTrue(only("t,a,Trigger,b\n" + rows, 1).force().isEmpty());
    assertScaled(
        FAR,
        -1,
        records("t,1Z+,2Z-\n" + samples("{t},{a},{b}"))
            .takes()
            .getFirst()
            .responses()
            .getLast()
            .samples());
    assertRefused("t,a (g),F,b (mm/s)\n" + rows, "do not measure the same thing");
    assertRefused("t,Force 1,Force 2,b\n" + rows, "csv.force");
  }

  @Test
  void oscilloscopes() throws IOException {
    only(
        "Model,MSO\nHorizontal Units,s,\nSample Interval,2e-05,\nVertical Units,V,V\nLabel,,\nTIME,CH1,CH2\n"
            + samples("{t},{a},{b}"),
        1);
    only("x-axis,1,2\nsecond,Volt,Volt\n" + samples("{t},{a},{b}"), 1);
    only("Time,Channel A,Channel B\n(ms),(mV),(mV)\n\n" + samples("{ms},{a},{b}"), 1e-3);
    only("Record Length,60,\nSource,CH1,CH2\nSecond,Volt,Volt\n" + samples("{t},{a},{b}"), 1);
    only("X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,0,2e-05\n" + samples("{n},{a},{b},"), 1);
    String beside = samples(",,,{t},{a},{b},");
    for (String setting :
        List.of("Record Length,60", "Sample Interval,2e-5", "Horizontal Units,s", "Source,CH1")) {
      beside = beside.replaceFirst("(?m)^,", setting);
    }
    only(beside, 1);
    assertTrue(
        task.notes().stream().noneMatch(note -> note.level() == Note.Level.WARNING),
        task.notes().toString());
  }

  @Test
  void analysers() throws IOException {
    only("X-Axis unit:\ts\nAmplitudeUnit:\tg\n" + samples("{n}\t{t}\t{a}\t{b}"), 9.80665);
    only(
        "Signal:\tTime - Vib Velocity\n\nTime\tVelocity\tVelocity\n[ s ]\t[ mm/s ]\t[ mm/s ]\n"
            + samples("{t}\t{a}\t{b}"),
        1e-3);
    only("Sample rate: 50 kHz\nCh 1,Ch 2\n" + samples("{a},{b}"), 1);
    only("# fs = 50000\n" + samples("{t} {a} {b}"), 1);
    String byPoint = samples("0.1,{t},{a}") + samples("0.2,{t},{b}");
    List<Take> takes = records("x,t,u\n" + byPoint).takes();
    assertEquals(FAR, takes.getLast().responses().getFirst().samples());
    assertEquals(
        OptionalDouble.of(0.2), takes.getLast().responses().getFirst().placement().position());
    only(
        "% X "
            + samples(" w (m) @ t={t}").replace("\n", "")
            + "\n0.1"
            + samples(" {a}").replace("\n", "")
            + "\n0.2"
            + samples(" {b}").replace("\n", "")
            + "\n",
        1);
  }

  private static String segment(String gap, double start, String names, String template) {
    return String.join(
            "\n",
            "Channels\t3",
            "Samples\t60" + gap + "60" + gap + "60\t",
            "Y_Unit_Label\tNewtons" + gap + "g" + gap + "g\t",
            "X_Dimension\tTime" + gap + "Time" + gap + "Time\t",
            "X0\t" + start + gap + start + gap + start + "\t",
            "Delta_X\t2.0E-5" + gap + "2.0E-5" + gap + "2.0E-5\t",
            "***End_of_Header***\t\t\t\t",
            "X_Value\t" + names + "\tComment\n")
        + samples(template);
  }

  @Test
  void labViewMeasurementFiles() throws IOException {
    String head =
        "LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\nTime\t09:51:40.7\n***End_of_Header***\t\n\t\n";
    String none = segment("\t", 0, "In\tA\tB", "\t{F}\t{a}\t{b}");
    String one = segment("\t", 0, "In\tA\tB", "{t}\t{F}\t{a}\t{b}");
    String multi = segment("\t\t", 0, "In\tX_Value\tA\tX_Value\tB", "{t}\t{F}\t{t}\t{a}\t{t}\t{b}");
    for (String segment : List.of(none, one, multi)) {
      for (String text :
          List.of(
              head + segment,
              (head + segment).replace('.', ','),
              (head + segment).replace('\t', ','))) {
        assertEquals(FORCE, only(text, 9.80665).force().orElseThrow().samples());
        assertTrue(
            task.notes().stream().noneMatch(note -> note.level() == Note.Level.WARNING),
            task.notes().toString());
      }
      List<Take> hits = records(head + segment + "\n" + segment).takes();
      assertEquals(2, hits.size());
      assertEquals(
          List.of("A", "B"),
          assertTake(hits.getLast(), 9.80665).responses().stream().map(Trace::name).toList());
    }
    records(head + none.replace("2.0E-5", "0.000977"));
    assertTrue(task.notices().stream().anyMatch(notice -> notice.code().equals("rate-rounded")));
    records(head + none.replace("Newtons", "g").replace("In", "F"));
    assertTrue(task.notices().stream().anyMatch(notice -> notice.code().equals("force-doubtful")));
    String sequel = segment("\t", SAMPLES * STEP, "In\tA\tB", "\t{F}\t{a}\t{b}");
    assertEquals(
        2 * SAMPLES, records(head + none + "\n" + sequel).takes().getFirst().times().size());
  }

  @Test
  void aBareMatrixNeedsItsRate() throws IOException {
    String bare = samples("{a} {b}");
    only(bare, 1, "rate=50000");
    only(samples("{n} {a} {b}"), 1, "rate=50000");
    only("Time,a,b\n" + samples("{ms},{a},{b}"), 1, "rate=50000");
    assertRefused(bare, "--sample-rate", "csv.frequency-step");
    String pulse =
        IntStream.range(0, 400)
            .mapToObj(i -> -Math.exp(-Math.pow((i - 10) / 15.0, 2)) + "," + i % 3 + "\n")
            .collect(Collectors.joining());
    assertEquals(2, records(pulse, "rate=1e5").takes().getFirst().responses().size());
    assertRefused(pulse, "--sample-rate");
    assertRefused(pulse.replaceAll("(?m)^-", ""), "--sample-rate");
    String sideways =
        samples("{a},").replace("\n", "") + "\n" + samples("{b},").replace("\n", "") + "\n";
    Reading.assertRefused(() -> records(sideways, "rate=50000"), "csv.rows");
    only(sideways, 1, "rate=50000", "rows=channels");
    Reading.assertRefused(() -> records(NAMES + rows(PAIRS), "rate=1000"), "frequency axis");
  }

  @Test
  void aTableThatCouldBeEitherIsRefusedUntilASettingSettlesIt() throws IOException {
    String unnamed = samples("{t}\t{a}\t{b}");
    assertRefused(unnamed, "time or frequency", "csv.content=records");
    only(unnamed, 1, "content=records");
    assertEquals(1, read(unnamed, "content=frfs", "values=real-imaginary").channels().size());
    read(samples("{ms}\t{a}\t{b}")).assertSays("WARNING", "csv.content=records");
  }

  @Test
  void aFileForEachPointOrRepeat() throws IOException {
    Path first = file("x=10mm.csv", "t,F,v\n" + samples("{t},{F},{a}"));
    Path second = file("x=20mm.csv", "t,F,v\n" + samples("{t},{F},{b}"));
    List<Take> takes = records(List.of(first, second)).takes();
    assertEquals(List.of("x=10mm.csv", "x=20mm.csv"), takes.stream().map(Take::name).toList());
    assertEquals(
        OptionalDouble.of(0.02), takes.getLast().responses().getFirst().placement().position());
    assertEquals(FORCE, takes.getLast().force().orElseThrow().samples());
    takes =
        records(
                List.of(
                    file("force.csv", "t,CH1\n" + samples("{t},{F}")),
                    file("b.csv", "t,a,b\n" + samples("{t},{a},{b}"))))
            .takes();
    assertEquals(FORCE, assertTake(takes.getFirst(), 1).force().orElseThrow().samples());
    same(read(List.of(first, file("frfs.csv", NAMES + rows(PAIRS)))))
        .assertSays("WARNING", "x=10mm.csv");
  }

  @Test
  void inspectTellsRecordsAndGivesTheNumbersOfTheFile() throws IOException {
    Source source = new CsvSource();
    List<FileEntry> entries =
        source.inspect(
            file("a.csv", "t (ms),F (kN),a (g)\n1,2,-3\n2,0,4\n3,1,\n"), Task.of(source, Map.of()));
    assertEquals(List.of("force", "time response"), entries.stream().map(FileEntry::kind).toList());
    assertEquals(
        new FileEntry(
            "a",
            "time response",
            3,
            1,
            3,
            7,
            Map.of("quantity", "acceleration", "unit", "9.807 m/s²", "x_unit", "ms")),
        entries.getLast());
    assertEquals(
        "samples",
        source
            .inspect(file("b.txt", samples("{a} {b}")), Task.of(source, Map.of()))
            .getFirst()
            .details()
            .get("x_unit"));
  }

  @Test
  void aMeasuredGatherAsItsAuthorsSavedIt() throws IOException {
    Take take =
        records(List.of(Corpus.path("ground/Oysand_dx_2m_x1_20m_forward.dat")), "rate=1000")
            .takes()
            .getFirst();
    assertEquals(24, take.responses().size());
    assertEquals("Channel 24", take.responses().getLast().name());
    assertEquals(0.000765655998761, take.responses().getFirst().samples().first());
    assertEquals(2.2, take.times().last(), 0.002);
  }
}
