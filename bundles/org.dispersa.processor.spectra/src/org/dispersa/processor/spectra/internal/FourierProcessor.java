package org.dispersa.processor.spectra.internal;

import java.util.List;
import org.dispersa.api.SpectralProcessor;
import org.dispersa.api.Task;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Records;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** Does what an FFT analyser does, and chooses its windows and blocks from the records. */
@Component(service = SpectralProcessor.class)
public final class FourierProcessor implements SpectralProcessor {
  static final Setting<Double> GATE_START =
      Setting.number("gate-start", "Gate opens at", Dimension.TIME)
          .withHelp("Samples before this time are left out, such as crosstalk from the pulser.");

  static final Setting<Double> GATE_END =
      Setting.number("gate-end", "Gate closes at", Dimension.TIME)
          .withHelp("Samples after this time are left out, such as reflections from an edge.");

  static final Setting<Double> GATE_TAPER =
      Setting.number("gate-taper", "Gate taper", Dimension.RATIO)
          .withDefault("5 %")
          .atLeast(0)
          .atMost(0.5)
          .advanced()
          .withHelp(
              "With no force, the share of the gate over which each edge that you set fades in or"
                  + " out.");

  static final Setting<FrfEstimate> FRF =
      Setting.choice("frf", "FRF estimate", FrfEstimate.class)
          .withDefault("h1")
          .withHelp(
              "H1 for noise on the responses, H2 for noise on the force, Hv for the same share on"
                  + " both.");

  static final Setting<Excitation> EXCITATION =
      Setting.choice("excitation", "Excitation", Excitation.class)
          .advanced()
          .withHelp(
              "How the force acts; left automatic, it is told from the force's record. With"
                  + " 'unmeasured' the force is not used.");

  static final Setting<Integer> BLOCK_LENGTH =
      Setting.integer("block-length", "Block length")
          .atLeast(16)
          .advanced()
          .withHelp(
              "With a force, the samples in each transform. The lines lie the sample rate divided by"
                  + " this apart.");

  static final Setting<Double> EXPONENTIAL_WINDOW =
      Setting.number("exponential-window", "Exponential window", Dimension.RATIO)
          .atLeast(1e-6)
          .atMost(1)
          .advanced()
          .withHelp(
              "The window's value at the end of a transient; 100 % is no window. Left automatic,"
                  + " there is one only if the responses still ring at the end.");

  static final Setting<Boolean> FORCE_WINDOW =
      Setting.flag("force-window", "Force window")
          .withDefault("true")
          .advanced()
          .withHelp("Silences the force's noise after an impact.");

  static final Setting<Boolean> ALL_LINES =
      Setting.flag("all-lines", "Keep all lines")
          .withDefault("false")
          .advanced()
          .withHelp("Keeps the lines outside the band that holds signal too.");

  @Override
  public String id() {
    return "spectra";
  }

  @Override
  public String name() {
    return "Fourier spectra";
  }

  @Override
  public String description() {
    return "FRFs and coherence from hammer and shaker tests, or the gated spectra of a scan with no"
        + " force. Windows, blocks and the band are chosen from the records.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        GATE_START,
        GATE_END,
        FRF,
        EXCITATION,
        BLOCK_LENGTH,
        EXPONENTIAL_WINDOW,
        FORCE_WINDOW,
        GATE_TAPER,
        ALL_LINES);
  }

  @Override
  public Measurement process(Records records, Task task) {
    boolean forced =
        records.takes().getFirst().force().isPresent()
            && task.settings().find(EXCITATION).filter(Excitation.UNMEASURED::equals).isEmpty();
    return forced
        ? new ForcedResponse(records.takes(), task).frfs()
        : new ResponseSpectra(records.takes(), task).spectra();
  }
}
