package org.dispersa.study;

import static org.dispersa.study.Fixtures.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.dispersa.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommentsTest {
  private static final String STUDY =
      """
      # Rig 2, größer than rig 1

      format: 1
      title: 'Beam #4'  # as engraved

      # ---- Analysis ----
      estimators:
        - wave-fit  # the reference
        # A second opinion
        - fk
      fitter: vf

      source:
        id: sem
        noise: 1 %  # from the data sheet
        # length: 1 m
        seed: 3
      simulator: modal
      exporters: [report]
      # To do: more sensors
      """;

  @TempDir Path folder;

  private String saved(String text, UnaryOperator<Study> edit) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), text);
    Study study = edit.apply(StudyFile.read(file, REGISTRY));
    StudyFile.write(study, file, Optional.of(file), REGISTRY);
    assertEquals(study, StudyFile.read(file, REGISTRY), Files.readString(file));
    return Files.readString(file);
  }

  @Test
  void anEditChangesItsOwnLineAlone() throws IOException {
    assertEquals(
        STUDY.replace("1 %", "2 %"),
        saved(STUDY, study -> Fixtures.with(study, "sem.noise", "2 %")));
  }

  @Test
  void theCommentOfAKeyThatHasGoneStaysInItsPlace() throws IOException {
    String text = saved(STUDY, study -> study.withSetting("sem", "noise", ""));
    assertTrue(text.contains("id: sem\n# noise: from the data sheet\n  # length: 1 m\n"), text);
  }

  @Test
  void whateverOpensIsSavedWithItsMeaningAndItsComments() throws IOException {
    String[] slips = {
      "\t",
      " ",
      "\n",
      "\r",
      "#",
      " # ",
      "'",
      "\"",
      "&a ",
      "? ",
      "|\n  ",
      ">+ #\n  ",
      "...\n",
      "\u2028",
      "\u0085"
    };
    Random random = new Random(3);
    int opened = 0;
    for (int trial = 0; trial < 200; trial++) {
      StringBuilder text = new StringBuilder(STUDY);
      for (int slip = 0; slip < 2; slip++) {
        text.insert(random.nextInt(text.indexOf("To do")), slips[random.nextInt(slips.length)]);
      }
      try {
        StudyFile.read(Files.writeString(folder.resolve("study.yaml"), text), REGISTRY);
      } catch (InputException refused) {
        continue;
      }
      opened++;
      String once = saved(text.toString(), study -> study);
      assertTrue(once.contains("To do: more sensors"), once);
    }
    assertTrue(opened > 20);
  }

  @Test
  void keepsCommentsOnAnyLinesOfAnyLayout() throws IOException {
    List<String> lines =
        """
        ---
        Title: |
        Positions:
          - 0.1
          - 0.2
        estimator: {id: fk}
        source:
          files: [
            a.uff,
            "b #1.uff"
          ]
        exporter: none
        sweep:
          fitter:
            - vf
            - aaa
          files:
            - [a.uff, c.uff]
        """
            .lines()
            .toList();
    Random random = new Random(5);
    for (int trial = 0; trial < 40; trial++) {
      StringBuilder text = new StringBuilder();
      List<String> remarks = new ArrayList<>();
      for (String line : lines) {
        for (String before : List.of("", line + " ")) {
          if (random.nextBoolean()) {
            remarks.add("remark " + remarks.size() + ";");
            text.append(before).append("# ").append(remarks.getLast()).append("\r\n");
          } else {
            text.append(before).append("\r\n");
          }
        }
        text.append(line.endsWith("|") ? "   Two\r\n   lines\r\n" : "");
      }
      String once = saved(text.toString(), study -> study);
      remarks.forEach(remark -> assertEquals(2, once.split(remark, -1).length, remark + once));
      assertEquals(once, saved(once, study -> study));
    }
  }
}
