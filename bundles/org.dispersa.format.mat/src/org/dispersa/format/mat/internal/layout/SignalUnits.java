package org.dispersa.format.mat.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** What a file says of the units of its time records. */
record SignalUnits(ArrayRequest request) {
  /** The end of a name such as acc_g, force_lbf or v_mm_s. */
  private static final Pattern SUFFIX = Pattern.compile(".+?_(g|N|kN|lbf|[mun]?m(?:_s2?)?)");

  /** The unit that is given for just this array, or that ends its name. */
  Optional<FrfUnit> own(Variable array) {
    Workspace workspace = request.workspace();
    Matcher suffix = SUFFIX.matcher(array.path());
    Optional<FrfUnit> unit =
        workspace
            .unitOf(array)
            .or(
                () ->
                    suffix.matches()
                        ? Optional.of(suffix.group(1).replace('_', '/'))
                        : Optional.empty())
            .filter(text -> !text.isEmpty())
            .map(SignalUnits::parse);
    return Testlab.around(array, workspace).isPresent() ? unit.map(Testlab::inSi) : unit;
  }

  /** The unit of one of an array's channels, which a list may give for each. */
  FrfUnit stated(Variable array, int channel, int channels) {
    List<String> listed = request.workspace().textNear(array, "(?:channel )?units?");
    return channels > 1 && listed.size() == channels
        ? parse(listed.get(channel))
        : own(array)
            .orElseGet(() -> listed.size() == 1 ? parse(listed.getFirst()) : FrfUnit.UNKNOWN);
  }

  FrfUnit ofResponse(Variable array, int channel, int channels) {
    return request
        .find(UnitSettings.VALUES)
        .map(this::given)
        .orElseGet(
            () ->
                stated(array, channel, channels)
                    .named(
                        FrfUnit.quantityIn(
                                String.join(" ", request.workspace().textNear(array, "quantity")))
                            .or(
                                () ->
                                    FrfUnit.quantityIn(
                                        array
                                            .words()
                                            .replaceAll("\\bacc(?:el)?\\b", "acceleration")
                                            .replaceAll("\\bvel\\b", "velocity")
                                            .replaceAll("\\bdisp\\b", "displacement"))),
                        request.task()));
  }

  private FrfUnit given(String text) {
    return FrfUnit.parseSignal(text)
        .orElseThrow(
            () ->
                new InputException(
                    "%s.unit: %s is not the unit of a time record; write it like g, mm/s or V"
                        .formatted(request.sourceId(), Phrases.quote(text))));
  }

  private static FrfUnit parse(String text) {
    return FrfUnit.parseSignal(text).orElse(FrfUnit.labelled(text));
  }
}
