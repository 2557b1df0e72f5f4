package org.dispersa.format.mat.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Values;
import org.dispersa.format.mat.internal.layout.OwnFrfs;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Builds the variables of a MAT file, and writes them uncompressed. */
final class MatWriter {
  /** The value in a row and column, both counted from 0. */
  interface Entries {
    double at(int row, int column);
  }

  private final Mat5File file = Mat5.newMatFile();
  private final Task task;

  /**
   * Starts a file with its version, and with the names and places of the channels and the source.
   */
  MatWriter(FrfSet frfs, Task task) {
    this.task = task;
    Measurement measurement = frfs.measurement();
    List<Placement> places = frfs.channels().stream().map(Channel::placement).toList();
    boolean grouped = places.stream().anyMatch(place -> !place.group().isEmpty());
    boolean ownSources = places.stream().anyMatch(place -> place.sourcePosition().isPresent());
    boolean plain =
        measurement.isPerForce() && measurement.addedDecay() == 0 && !grouped && !ownSources;
    add(OwnFrfs.VERSION_NAME, Mat5.newScalar(plain ? 1 : OwnFrfs.VERSION));
    add(
        "channel_names",
        texts(1, frfs.channelCount(), frfs.channels().stream().map(Channel::name).toList()));
    if (frfs.channels().stream().anyMatch(channel -> channel.position().isPresent())) {
      add(
          "positions_m",
          real(
              1,
              frfs.channelCount(),
              (row, column) -> frfs.channel(column).position().orElse(Double.NaN)));
    }
    frfs.sourcePosition().ifPresent(metres -> add("source_position_m", Mat5.newScalar(metres)));
    if (!measurement.isPerForce()) {
      add(OwnFrfs.PER_FORCE, Mat5.newScalar(0));
    }
    if (measurement.addedDecay() != 0) {
      add(OwnFrfs.ADDED_DECAY, Mat5.newScalar(measurement.addedDecay()));
    }
    if (grouped) {
      add(OwnFrfs.GROUPS, texts(1, places.size(), places.stream().map(Placement::group).toList()));
    }
    if (ownSources) {
      add(
          OwnFrfs.SOURCE_POSITIONS,
          real(1, places.size(), (row, c) -> places.get(c).sourcePosition().orElse(Double.NaN)));
    }
    addPoints(OwnFrfs.POINTS, places.stream().map(Placement::point).toList());
    addPoints(OwnFrfs.SOURCE_POINTS, places.stream().map(Placement::sourcePoint).toList());
  }

  private void addPoints(String name, List<Optional<Point>> points) {
    if (points.stream().anyMatch(Optional::isPresent)) {
      add(
          name,
          real(
              points.size(),
              3,
              (c, axis) ->
                  points
                      .get(c)
                      .map(at -> axis == 0 ? at.x() : axis == 1 ? at.y() : at.z())
                      .orElse(Double.NaN)));
    }
  }

  void add(String name, Array value) {
    file.addArray(name, value);
  }

  Matrix real(int rows, int columns, Entries entries) {
    return matrix(rows, columns, entries, Optional.empty());
  }

  Matrix complex(int rows, int columns, Entries real, Entries imaginary) {
    return matrix(rows, columns, real, Optional.of(imaginary));
  }

  Matrix column(Values values) {
    return real(values.size(), 1, (row, column) -> values.get(row));
  }

  private Matrix matrix(int rows, int columns, Entries real, Optional<Entries> imaginary) {
    Matrix matrix =
        Mat5.newNumerical(
            Mat5.dims(rows, columns), MatlabType.Double, false, imaginary.isPresent(), new Heap());
    for (int column = 0; column < columns; column++) {
      task.checkCancelled();
      for (int row = 0; row < rows; row++) {
        matrix.setDouble(column * rows + row, real.at(row, column));
        if (imaginary.isPresent()) {
          matrix.setImaginaryDouble(column * rows + row, imaginary.get().at(row, column));
        }
      }
    }
    return matrix;
  }

  /** A cell array of texts. */
  static Cell texts(int rows, int columns, List<String> texts) {
    Cell cell = Mat5.newCell(rows, columns);
    for (int i = 0; i < texts.size(); i++) {
      cell.set(i, text(texts.get(i)));
    }
    return cell;
  }

  /** MATLAB counts UTF-16 units and SciPy whole characters, so those that differ are replaced. */
  static Char text(String text) {
    return Mat5.newString(text.replaceAll("[^\\u0000-\\uffff]", "\ufffd"));
  }

  void writeTo(OutputStream out) throws IOException {
    task.progress(0.5, "Writing the MAT file");
    OutputStream buffered = new BufferedOutputStream(out);
    // Measured values hardly compress, and compressing them would need a stream that can seek.
    Mat5.newWriter(Sinks.wrapNonSeeking(buffered).order(ByteOrder.LITTLE_ENDIAN))
        .setDeflateLevel(Deflater.NO_COMPRESSION)
        .writeMat(file);
    buffered.flush();
  }
}
