package org.dispersa.format.uff.internal.dataset;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One dataset 58 as it stands in its file.
 *
 * @param line the line on which the dataset starts
 * @param content its abscissa and ordinates, unless they were not asked for
 */
public record NodalFunction(
    Path file,
    long line,
    FunctionHeader header,
    double xFirst,
    double xLast,
    double sumAbs,
    Optional<Content> content) {}
