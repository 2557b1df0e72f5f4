package org.dispersa.format.mat.internal;

import org.dispersa.api.Source;
import org.dispersa.testkit.FileSourceContract;
import org.dispersa.testkit.Services;

class NumpySourceTest extends FileSourceContract {
  @Override
  protected Source source() {
    return Services.find(Source.class, "numpy");
  }

  @Override
  protected byte[] sample() {
    return Mats.sample("frfs.npz");
  }
}
