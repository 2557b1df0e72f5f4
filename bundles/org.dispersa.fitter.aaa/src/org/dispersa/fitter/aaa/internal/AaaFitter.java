package org.dispersa.fitter.aaa.internal;

import java.util.List;
import org.dispersa.api.Fitter;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.settings.Setting;
import org.dispersa.numerics.fitting.FitSettings;
import org.dispersa.numerics.fitting.TwoStepFit;
import org.osgi.service.component.annotations.Component;

/** The fitter {@code aaa}. */
@Component(service = Fitter.class)
public final class AaaFitter implements Fitter {
  @Override
  public String id() {
    return "aaa";
  }

  @Override
  public String name() {
    return "AAA";
  }

  @Override
  public String description() {
    return "Finds poles by set-valued AAA interpolation, with no starting guess, and refines them"
        + " against the noise. An independent check on vector fitting.";
  }

  @Override
  public List<Setting<?>> settings() {
    return FitSettings.ALL;
  }

  @Override
  public FitResult fit(FrfSet frfs, Task task) {
    return TwoStepFit.fit(frfs, task, new AaaSearch());
  }
}
