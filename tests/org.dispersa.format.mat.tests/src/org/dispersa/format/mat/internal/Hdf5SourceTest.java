package org.dispersa.format.mat.internal;

import org.dispersa.api.Source;
import org.dispersa.testkit.FileSourceContract;
import org.dispersa.testkit.Services;

class Hdf5SourceTest extends FileSourceContract {
  @Override
  protected Source source() {
    return Services.find(Source.class, "hdf5");
  }

  @Override
  protected byte[] sample() {
    return Mats.sample("frfs.h5");
  }
}
