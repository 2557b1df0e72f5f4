package org.dispersa.api.model;

import java.util.Locale;

/** Whether a pair of poles belongs to the structure or only to its model. */
public enum ModeKind {
  /** A resonance of the structure. */
  PHYSICAL,
  /** A pole that only serves the fit: it stands for noise, a distant mode or a flaw of the test. */
  AUXILIARY;

  /** Its name in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
