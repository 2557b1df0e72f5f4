package org.dispersa.source.sem.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A structure as elements between its ends and loads, for use by one thread.
 *
 * <p>Nodal displacements are Ψa and nodal forces Ga for an element's amplitudes a. Continuity and
 * equilibrium are solved for a directly. The stiffness K = GΨ⁻¹ is never formed: it is infinite
 * wherever an element would resonate if clamped, and swamps its neighbours' if the element is
 * short.
 */
final class Assembly {
  private final Structure structure;
  private final int freedoms;
  private final double[] nodes;
  private final Element[] elements;
  private final BandSystem system;

  Assembly(Structure structure) {
    this.structure = structure;
    freedoms = structure.freedoms();
    nodes =
        DoubleStream.concat(
                DoubleStream.of(0, structure.length()),
                structure.loads().stream().mapToDouble(Load::position))
            .sorted()
            .distinct()
            .toArray();
    elements = new Element[nodes.length - 1];
    Arrays.setAll(elements, this::element);
    system = new BandSystem(2 * freedoms * elements.length, 3 * freedoms - 1);
  }

  private Element element(int index) {
    double[] positions = structure.sensors().toArray();
    double left = nodes[index];
    double right = nodes[index + 1];
    // A sensor on a support is on no element, so it reads zero and not rounding errors.
    int[] sensors =
        IntStream.range(0, positions.length)
            .filter(i -> (positions[i] > left || index == 0) && positions[i] <= right)
            .filter(i -> !structure.isHeld(positions[i], 0))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> positions[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Element(freedoms, left, right, sensors, positions);
  }

  /** Overwrites {@code re} and {@code im} with each sensor's displacement in metres. */
  void respond(double omega, double[] re, double[] im) {
    Waves waves = Waves.of(structure.beam(), structure.wave(), omega, structure.length());
    WaveBasis basis = WaveBasis.of(waves, freedoms);
    for (Element element : elements) {
      element.prepare(basis);
    }
    system.clear();
    int row = 0;
    for (int node = 0; node < nodes.length; node++) {
      boolean end = node == 0 || node == elements.length;
      for (int freedom = 0; freedom < freedoms; freedom++) {
        boolean held = structure.isHeld(nodes[node], freedom);
        if (held || !end) {
          writeJump(node, freedom, row++);
        }
        if (!held) {
          writeLoads(waves, node, freedom, row);
          writeJump(node, freedoms + freedom, row++);
        }
      }
    }
    system.solve();
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    for (int index = 0; index < elements.length; index++) {
      elements[index].respond(basis, system, 2 * freedoms * index, re, im);
    }
  }

  /** An entry of the state just before a node less that just after; beyond an end it is zero. */
  private void writeJump(int node, int entry, int row) {
    if (node > 0) {
      elements[node - 1].write(1, entry, 1, system, row, 2 * freedoms * (node - 1));
    }
    if (node < elements.length) {
      elements[node].write(0, entry, -1, system, row, 2 * freedoms * node);
    }
  }

  private void writeLoads(Waves waves, int node, int freedom, int row) {
    for (Load load : structure.loads()) {
      if (load.position() == nodes[node] && load.freedom() == freedom) {
        system.addToRightSide(row, waves.unitLoad(freedom).times(load.size()));
      }
    }
  }
}
