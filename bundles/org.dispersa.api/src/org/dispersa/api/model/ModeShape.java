package org.dispersa.api.model;

import org.dispersa.api.data.Values;

/** One complex value for each channel. */
record ModeShape(Values re, Values im) {
  static ModeShape of(Term term) {
    return new ModeShape(term.residueReal(), term.residueImaginary());
  }

  double norm() {
    return Math.sqrt(dot(re, re) + dot(im, im));
  }

  /** This plus another times x + iy. */
  ModeShape plus(ModeShape other, double x, double y) {
    return new ModeShape(
        Values.generate(re.size(), c -> re.get(c) + x * other.re.get(c) - y * other.im.get(c)),
        Values.generate(re.size(), c -> im.get(c) + x * other.im.get(c) + y * other.re.get(c)));
  }

  /** The modal assurance criterion: 1 for shapes that differ by a factor, 0 for orthogonal ones. */
  double assurance(ModeShape other) {
    double product =
        Math.hypot(dot(re, other.re) + dot(im, other.im), dot(re, other.im) - dot(im, other.re));
    return product == 0 ? 0 : Math.pow(product / norm() / other.norm(), 2);
  }

  /** 0 if all channels move in or against one phase, and 1 for a travelling wave. */
  double complexity() {
    double inLine = Math.hypot(dot(re, re) - dot(im, im), 2 * dot(re, im));
    return 1 - inLine / (dot(re, re) + dot(im, im));
  }

  private static double dot(Values a, Values b) {
    double sum = 0;
    for (int c = 0; c < a.size(); c++) {
      sum += a.get(c) * b.get(c);
    }
    return sum;
  }
}
