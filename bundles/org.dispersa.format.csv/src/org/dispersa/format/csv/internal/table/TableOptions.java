package org.dispersa.format.csv.internal.table;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user has fixed about a table; all else is found from the file.
 *
 * @param firstLine the line of the first row of numbers, counted from 1
 * @param lastLine the last line that is read
 */
public record TableOptions(
    Optional<Charset> encoding,
    Optional<Separator> separator,
    Optional<DecimalMark> decimal,
    Optional<Integer> firstLine,
    Optional<Integer> lastLine) {}
