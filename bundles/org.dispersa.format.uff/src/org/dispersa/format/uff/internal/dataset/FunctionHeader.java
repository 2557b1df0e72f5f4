package org.dispersa.format.uff.internal.dataset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;

/**
 * Records 1 to 11 of dataset 58.
 *
 * @param ids the five lines of free text
 * @param type the function type, such as {@link #FRF}
 */
public record FunctionHeader(
    List<String> ids,
    int type,
    Dof response,
    Dof reference,
    Storage storage,
    DataAxis abscissa,
    DataAxis numerator,
    DataAxis denominator) {
  /** The function type that says nothing. */
  public static final int GENERAL = 0;

  /** A time record. */
  public static final int TIME = 1;

  /** A frequency response function. */
  public static final int FRF = 4;

  /** Ordinary coherence. */
  public static final int COHERENCE = 6;

  /** The spectrum of one signal. */
  public static final int SPECTRUM = 12;

  /** Multiple coherence, which has no one reference. */
  public static final int MULTIPLE_COHERENCE = 26;

  private static final List<String> KINDS =
      List.of(
          ("general function,time response,auto spectrum,cross"
                  + " spectrum,FRF,transmissibility,coherence,autocorrelation,cross-correlation,PSD,ESD,probability"
                  + " density,spectrum,cumulative distribution,peaks and valleys,stress cycles,strain"
                  + " cycles,orbit,mode indicator,force pattern,partial power,partial"
                  + " coherence,eigenvalue,eigenvector,shock response spectrum,FIR filter,multiple"
                  + " coherence,order function")
              .split(","));

  private static final String POINT = "(-?\\d{1,10})\\s++(-?[0-6])";
  private static final Pattern IN_COLUMNS =
      Pattern.compile(
          "([ \\d-]{4}\\d).{26}(.{10})([ \\d-]{9}\\d)([ -]{3}[0-6]).(.{10})([ \\d-]{9}\\d)(["
              + " -]{3}[0-6])\\s*+");
  private static final Pattern BY_BLANKS =
      Pattern.compile(
          "\\s*+(-?\\d{1,5})(?:\\s++-?\\d{1,10}){3}\\s(.{0,40}?)\\s"
              + POINT
              + "\\s(.{0,40}?)\\s"
              + POINT
              + "\\s*+");

  static FunctionHeader read(Datasets in, boolean binary) throws IOException {
    List<String> ids = new ArrayList<>();
    for (int record = 0; record < 5; record++) {
      ids.add(DataAxis.used(Encoding.decode(in.line())));
    }
    Matcher dofs = dofs(in.lines(), in.line());
    Storage storage = Storage.parse(in.lines(), in.line());
    DataAxis abscissa = DataAxis.parse(in.lines(), in.line());
    DataAxis numerator = DataAxis.parse(in.lines(), in.line());
    DataAxis denominator = DataAxis.parse(in.lines(), in.line());
    DataAxis.parse(in.lines(), binary ? in.lineBeforeBinary() : in.line());
    return new FunctionHeader(
        List.copyOf(ids),
        (int) number(dofs, 1),
        dof(dofs, 2),
        dof(dofs, 5),
        storage,
        abscissa,
        numerator,
        denominator);
  }

  private static Matcher dofs(Lines lines, String raw) {
    String line = Encoding.decode(raw);
    for (Matcher found :
        List.of(IN_COLUMNS.matcher(line), IN_COLUMNS.matcher(raw), BY_BLANKS.matcher(line))) {
      if (found.matches()
          && IntStream.of(1, 3, 4, 6, 7).noneMatch(group -> Double.isNaN(number(found, group)))) {
        return found;
      }
    }
    throw lines.fault(
        Phrases.quote(line)
            + " should give the function type and the two nodes of dataset 58; the file is"
            + " damaged");
  }

  private static Dof dof(Matcher fields, int group) {
    return Dof.of(
        Encoding.decode(fields.group(group)),
        (long) number(fields, group + 1),
        (int) number(fields, group + 2));
  }

  private static double number(Matcher fields, int group) {
    return Decimals.parse(fields.group(group).strip());
  }

  /** What kind of function it is, in words. */
  public String kind() {
    return type >= 0 && type < KINDS.size() ? KINDS.get(type) : "function of type " + type;
  }

  /** Whether it is a signal against time. */
  public boolean isTimeRecord() {
    return !storage.complex()
        && (type == TIME && abscissa.type() != DataAxis.FREQUENCY
            || type == GENERAL && abscissa.type() == DataAxis.TIME);
  }

  /** Whether it is a coherence. */
  public boolean isCoherence() {
    return type == COHERENCE || type == MULTIPLE_COHERENCE;
  }

  /** All of its free text. */
  public String text() {
    return String.join(" ", ids) + " " + numerator.label() + " " + numerator.unit();
  }
}
