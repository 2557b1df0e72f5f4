package org.dispersa.format.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.dispersa.api.data.Values;
import org.junit.jupiter.api.Test;

class DoubleListTest {
  private static DoubleList filled(Values values) {
    DoubleList list = new DoubleList();
    values.stream().forEach(list::add);
    assertEquals(values, list.values());
    return list;
  }

  @Test
  void shortDecimalsTakeHalfTheSpaceAndKeepEveryBit() {
    Random random = new Random(1);
    for (int exponent = -22; exponent <= 0; exponent++) {
      String power = "e" + exponent;
      Values decimals =
          Values.generate(
              5000,
              i ->
                  i % 97 == 0
                      ? Double.NaN
                      : i % 89 == 0 ? -0.0 : Double.parseDouble(random.nextInt() / 2 + power));
      assertTrue(filled(decimals).footprint() < 2800, power);
    }
  }

  @Test
  void anyOtherDoubleStaysAsItIs() {
    Random random = new Random(2);
    assertEquals(5000, filled(Values.generate(5000, i -> random.nextGaussian())).footprint());
    double[] odd = {Integer.MIN_VALUE, Integer.MIN_VALUE + 1, Double.MIN_VALUE, 1 / 0.0, 1e-9, 1e9};
    for (double value : odd) {
      filled(Values.generate(2000, i -> i % 500 == 7 ? value : i / 8.0));
    }
  }
}
