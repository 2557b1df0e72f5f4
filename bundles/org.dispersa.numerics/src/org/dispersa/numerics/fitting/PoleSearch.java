package org.dispersa.numerics.fitting;

import java.util.List;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;

/** How an engine finds poles. All of them are stable, and calls may come from several threads. */
public interface PoleSearch {
  /** The poles of a band, in the number that its data bear out. */
  List<Pole> poles(Band band);

  /**
   * Quick fits of a band with about the given, rising numbers of pairs, for the stabilisation
   * diagram.
   */
  List<List<Pole>> trials(Band band, int[] pairs);

  /** A fit of the whole range from the bands' merged poles, no worse than the one given. */
  ResidueFit wholeRange(ResidueFit merged);
}
