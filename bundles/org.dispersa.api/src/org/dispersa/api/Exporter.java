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
    /** FRFs and a fitted model. */
    MODEL,
    /** FRFs, a model and at least one curve. */
    CURVES
  }

  /** The least that the results must hold for {@link #write} to be called. */
  Needs needs();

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
