package org.dispersa.source.sem.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.numerics.complex.Phasors;

/**
 * A structure as elements between its ends and loads.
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
  private final List<Span> spans;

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
    spans =
        IntStream.range(1, nodes.length)
            .mapToObj(node -> Span.between(nodes[node - 1], nodes[node], structure))
            .toList();
  }

  /** Each sensor's displacement in metres, at ascending angular frequencies within an octave. */
  List<Phasors> respond(double[] omegas) {
    Waves waves = Waves.of(structure, omegas);
    List<Element> elements = spans.stream().map(span -> Element.of(span, waves)).toList();
    List<Phasors> amplitudes = equations(waves, elements).solve();
    List<Phasors> sensors =
        Stream.generate(() -> Phasors.zeros(omegas.length))
            .limit(structure.sensors().size())
            .toList();
    for (int index = 0; index < elements.size(); index++) {
      elements.get(index).respond(amplitudes.subList(first(index), first(index + 1)), sensors);
    }
    return sensors;
  }

  private BandSystem equations(Waves waves, List<Element> elements) {
    BandSystem system = new BandSystem(first(elements.size()), waves.lines());
    int row = 0;
    for (int node = 0; node < nodes.length; node++) {
      boolean end = node == 0 || node == elements.size();
      for (int freedom = 0; freedom < freedoms; freedom++) {
        boolean held = structure.isHeld(nodes[node], freedom);
        if (held || !end) {
          addJump(elements, node, freedom, system, row++);
        }
        if (!held) {
          // The loads are ℓ times their size, so that the scaled displacements come out in metres.
          double load = waves.scale() * structure.load(nodes[node], freedom);
          system.addToRightSide(row, load, waves.unitLoads().get(freedom));
          addJump(elements, node, freedoms + freedom, system, row++);
        }
      }
    }
    return system;
  }

  /** An entry of the state just before a node less that just after; beyond an end it is zero. */
  private void addJump(List<Element> elements, int node, int entry, BandSystem system, int row) {
    for (int index = Math.max(0, node - 1); index <= node && index < elements.size(); index++) {
      for (int solution = 0; solution < 2 * freedoms; solution++) {
        Phasors value = elements.get(index).state(node - index, solution, entry);
        system.add(row, first(index) + solution, index < node ? 1 : -1, value);
      }
    }
  }

  /** The index of an element's first unknown. */
  private int first(int element) {
    return 2 * freedoms * element;
  }
}
