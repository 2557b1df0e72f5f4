package org.dispersa.format.mat.internal.container;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.format.mat.internal.MatSource;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

class ArrayStoreTest {
  private static final int COUNT = 20_000;

  private final ArrayStore store = new ArrayStore(Task.of(new MatSource(), Map.of()), 0);

  @Test
  void arraysPastTheHeapsShareAreMappedAndReadTheSame() throws IOException {
    ByteBuffer numbers = ByteBuffer.allocate(8 * COUNT);
    IntStream.range(0, COUNT).forEach(numbers::putDouble);
    // Windows cannot delete a mapped file, so this one must not lie in a test's own folder.
    Path file = Files.write(Files.createTempFile("mapped", ".bin"), numbers.array());
    file.toFile().deleteOnExit();
    Bytes plain = store.read(file, 8, 8 * COUNT - 8);
    Bytes unpacked = store.unpack(file, new ByteArrayInputStream(numbers.array()), 8 * COUNT);
    for (int i = 1; i < COUNT; i++) {
      assertEquals(i, plain.number(NumberType.FLOAT64, 8L * i - 8));
      assertEquals(i, unpacked.number(NumberType.FLOAT64, 8L * i));
    }
  }

  @Test
  void whatASetUnpacksIsLimited() {
    for (long size : new long[] {8_000_000_001L, Long.MAX_VALUE}) {
      Reading.assertRefused(
          () -> store.allocate(Path.of("a.npz"), size), "8,000,000,000 bytes to unpack");
    }
  }
}
