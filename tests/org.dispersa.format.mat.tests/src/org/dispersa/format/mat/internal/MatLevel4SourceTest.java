package org.dispersa.format.mat.internal;

import org.dispersa.api.Source;
import org.dispersa.testkit.FileSourceContract;
import org.dispersa.testkit.Services;

class MatLevel4SourceTest extends FileSourceContract {
  @Override
  protected Source source() {
    return Services.find(Source.class, "mat");
  }

  @Override
  protected byte[] sample() {
    return Mats.sample("level4.mat");
  }
}
