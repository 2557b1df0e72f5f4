package org.dispersa.batch;

import java.nio.file.Path;
import java.util.Map;
import org.dispersa.study.Study;

/**
 * One run of a batch.
 *
 * @param name the name of its folder
 * @param file the study file, as the user named it
 * @param swept the value of each swept key
 * @param fault why the study cannot be run at all; empty if it can
 */
public record Run(String name, Path file, Map<String, String> swept, Study study, String fault) {
  Run withName(String value) {
    return new Run(value, file, swept, study, fault);
  }
}
