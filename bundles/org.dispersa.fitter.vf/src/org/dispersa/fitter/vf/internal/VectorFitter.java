package org.dispersa.fitter.vf.internal;

import java.util.List;
import org.dispersa.api.Fitter;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.settings.Setting;
import org.dispersa.numerics.fitting.FitSettings;
import org.dispersa.numerics.fitting.TwoStepFit;
import org.osgi.service.component.annotations.Component;

/** The fitter {@code vf}. */
@Component(service = Fitter.class)
public final class VectorFitter implements Fitter {
  @Override
  public String id() {
    return "vf";
  }

  @Override
  public String name() {
    return "Vector fitting";
  }

  @Override
  public String description() {
    return "Relocates poles from the peaks, first band by band and then over the whole range, and"
        + " refines them against the noise. The usual choice.";
  }

  @Override
  public List<Setting<?>> settings() {
    return FitSettings.ALL;
  }

  @Override
  public FitResult fit(FrfSet frfs, Task task) {
    return TwoStepFit.fit(frfs, task, new VectorSearch());
  }
}
