package org.dispersa.format.uff.internal;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.dispersa.api.Source;
import org.dispersa.testkit.FileSourceContract;
import org.dispersa.testkit.Services;

class UffSourceTest extends FileSourceContract {
  @Override
  protected Source source() {
    return Services.find(Source.class, "uff");
  }

  @Override
  protected byte[] sample() {
    String text =
        Uff.join(
            Uff.units(1000, 1),
            Uff.nodes(Uff.node(1, 0, 0, 0), Uff.node(2, 100, 0, 0)),
            Uff.frf(1).with(f -> f.even = false));
    return (text
            + new String(
                Uff.frf(2).binary(ByteOrder.BIG_ENDIAN, false), StandardCharsets.ISO_8859_1))
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
