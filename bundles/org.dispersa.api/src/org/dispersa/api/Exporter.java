package org.dispersa.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes results as one file. The platform names the file and writes it atomically. */
public interface Exporter extends Extension {
  /** How far a study must have run. */
  enum Needs {
    /** FRFs alone. */
    FRFS,
    /**
     * FRFs and a fitted model; or a curve, if the exporter {@link #needsModel() needs no model}.
     */
    MODEL,
    /** FRFs, at least one curve, and a model if the exporter {@link #needsModel() needs one}. */
    CURVES
  }

  /** The least that the results must hold for {@link #write} to be called. */
  Needs needs();

  /**
   * Whether it cannot do without the model. Curves may come with none: from spectra with no force,
   * or when the fit has failed. An exporter that can write those says no here.
   */
  default boolean needsModel() {
    return needs() != Needs.FRFS;
  }

  /** The name of its file in a results folder, such as {@code modes.uff}. */
  String fileName();

  /**
   * The file name extensions, lower case, without dots, for which {@code convert} chooses this
   * exporter; empty unless it writes FRFs.
   */
  default List<String> convertsTo() {
    return List.of();
  }

  /** Writes the results. The caller closes the stream. */
  void write(Results results, OutputStream out, Task task) throws IOException;
}
