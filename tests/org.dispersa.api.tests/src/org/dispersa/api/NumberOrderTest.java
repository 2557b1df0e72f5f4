package org.dispersa.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class NumberOrderTest {
  private static void mends(String given, String expected) {
    assertEquals(
        expected, String.join(" ", NumberOrder.mended(List.of(given.split(" ")), name -> name)));
  }

  private static void keeps(String given) {
    mends(given, given);
  }

  @Test
  void mendsTheOrderOfEveryShell() {
    mends("p1.uff p10.uff p2.uff", "p1.uff p2.uff p10.uff");
    mends("p10.uff p1.uff p2.uff", "p1.uff p2.uff p10.uff");
    mends("p10_z p1_z p2_z", "p1_z p2_z p10_z");
    mends("P2 p1 p10", "p1 P2 p10");
    mends("p1_left p10_end p2_mid", "p1_left p2_mid p10_end");
  }

  @Test
  void mendsEachWildcardAmongOtherNames() {
    mends("p1 p10 p2 geometry", "p1 p2 p10 geometry");
    mends("b1 b10 b2 a1 a10 a2", "b1 b2 b10 a1 a2 a10");
    mends("r2/p1 r2/p10 r2/p2 r1/p1 r1/p10 r1/p2", "r2/p1 r2/p2 r2/p10 r1/p1 r1/p2 r1/p10");
  }

  @Test
  void keepsAnOrderThatSomebodyChose() {
    keeps("p10 p9 p8");
    keeps("p3 p1 p10 p2");
    keeps("Root mid tip");
    keeps("p01 p02 p10");
  }

  @Test
  void readsDecimalsAndSigns() {
    keeps("x0.05 x0.1 x0.15 x0.2");
    keeps("x0p05 x0p1 x0p15");
    keeps("x0_05 x0_1 x0_15");
    mends("x10.5 x2.25 x2.5", "x2.25 x2.5 x10.5");
    mends("1.1 1.10 1.2", "1.1 1.2 1.10");
    mends("x-10 x-5 x0 x10 x5", "x-10 x-5 x0 x5 x10");
    mends("x-1 x-2 x0 x1", "x-2 x-1 x0 x1");
    mends("p-1 p-10 p-2", "p-1 p-2 p-10");
  }
}
