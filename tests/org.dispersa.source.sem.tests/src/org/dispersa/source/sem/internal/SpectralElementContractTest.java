package org.dispersa.source.sem.internal;

import java.util.Map;
import org.dispersa.api.Source;
import org.dispersa.testkit.Services;
import org.dispersa.testkit.SourceContract;

class SpectralElementContractTest extends SourceContract {
  @Override
  protected Source source() {
    return Services.find(Source.class, "sem");
  }

  @Override
  protected Map<String, String> settings() {
    return Map.of("frequency-step", "10 Hz", "noise", "1 %");
  }
}
