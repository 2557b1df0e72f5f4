package org.dispersa.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the example script submits, seen by stand-ins for sbatch and for the product. */
@EnabledOnOs(OS.LINUX)
class SlurmScriptTest {
  private static final String SBATCH =
      """
      while [ "$1" != /dev/stdin ]; do
        case $1 in --output=*) echo "$1" >>calls ;; esac
        shift
      done
      shift
      SLURM_ARRAY_TASK_ID=2 sh -s -- "$@"
      echo 77
      """;

  @TempDir Path folder;

  @Test
  void keepsJavaOptionsEscapesTheLogsAndForcesTheShardsOnly() throws Exception {
    script("sbatch", SBATCH);
    script("dispersa", "printf '%s|' $DISPERSA_JAVA_OPTS \"$@\" >>calls; echo >>calls");
    String slurm = Product.CHECKOUT.resolve("examples/batch/slurm.sh").toString();
    ProcessBuilder submit =
        new ProcessBuilder("sh", slurm, "4", "5%a noise", "my studies", "--force", "--jobs", "2");
    submit.environment().merge("PATH", folder.toString(), (path, own) -> own + ":" + path);
    submit.environment().remove("DISPERSA");
    submit.environment().put("DISPERSA_JAVA_OPTS", "-Dmine=1");
    Outcome.of(submit.directory(folder.toFile())).succeeded();

    String logs = "--output=" + folder.toRealPath() + "/5%%a noise/logs/";
    assertEquals(
        List.of(
            logs + "shard-%a.log",
            "-Xmx3g|-Dmine=1|batch|--shard|2/4|--out|5%a noise|my studies|--force|--jobs|2|",
            logs + "merge.log",
            "-Xmx3g|-Dmine=1|batch|--merge|--out|5%a noise|my studies|--jobs|2|"),
        Files.readAllLines(folder.resolve("calls")));
    assertTrue(Files.isDirectory(folder.resolve("5%a noise/logs")));
  }

  private void script(String name, String body) throws Exception {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
