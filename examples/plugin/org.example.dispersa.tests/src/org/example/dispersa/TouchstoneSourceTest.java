package org.example.dispersa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.testkit.FileSourceContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TouchstoneSourceTest extends FileSourceContract {
  @Override
  protected Source source() {
    return new TouchstoneSource();
  }

  @Override
  protected byte[] sample() {
    return """
    ! f    S11    S21      S12    S22
    # kHz S DB R 50
    1.0    -3 0   20 90    -40 0  -3 0
    1.5    -3 0   0 180    -40 0  -3 0 ! a comment
    """
        .getBytes(StandardCharsets.US_ASCII);
  }

  @Test
  void convertsKilohertzDecibelsAndDegrees(@TempDir Path folder) throws IOException {
    Channel s21 = source().read(input(folder), Task.of(source(), settings())).channels().getFirst();
    assertEquals(1500, s21.frequenciesHz().last());
    assertEquals(10, s21.imaginary().first(), 1e-14);
    assertEquals(-1, s21.real().last(), 1e-14);
  }
}
