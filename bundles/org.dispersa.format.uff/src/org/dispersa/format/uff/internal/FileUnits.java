package org.dispersa.format.uff.internal;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.Task;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.uff.internal.dataset.UnitSystem;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/** The units that hold for each function of a set of files: the user's, or else the files'. */
final class FileUnits {
  private final UnitSettings given;
  private final Optional<UnitSystem> sharedSystem;
  private final Task task;

  FileUnits(List<UniversalFile> files, Task task) {
    this.task = task;
    given = new UnitSettings("uff", task);
    sharedSystem =
        files.stream()
            .filter(file -> file.functions().isEmpty())
            .flatMap(file -> file.unitsAt(0).stream())
            .findFirst();
  }

  double hertzPer(Response frf) {
    return given.hertzPer(FunctionUnits.ofAxis(frf.header()));
  }

  double secondsPer(Response record) {
    return given.secondsPer(FunctionUnits.ofAxis(record.header()));
  }

  FrfUnit ofFrf(Response frf) {
    return given.values().orElseGet(() -> FunctionUnits.ofValues(frf.header(), system(frf), task));
  }

  FrfUnit ofSignal(Response record) {
    return given.values().orElseGet(() -> ofForce(record));
  }

  /** The user's unit is that of the responses. */
  FrfUnit ofForce(Response record) {
    return FunctionUnits.ofSignal(record.header(), system(record), task);
  }

  private UnitSystem system(Response function) {
    Optional<UnitSystem> own = function.file().unitsAt(function.function().line());
    if (own.isEmpty() && sharedSystem.filter(system -> !system.equals(UnitSystem.SI)).isPresent()) {
      task.inform(
          "unit-assumed",
          "Functions in files without units are taken to have those of the geometry file, unless their"
              + " labels say otherwise (--set uff.unit changes that).");
    }
    return own.or(() -> sharedSystem).orElse(UnitSystem.SI);
  }
}
