package org.dispersa.plugins.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.MetadataFactory.InstallableUnitDescription;
import org.eclipse.equinox.p2.metadata.expression.IMatchExpression;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Version;

/** Decides from a site's metadata which plug-ins it offers, and which bundles each one needs. */
final class Catalogue {
  private static final String GROUP = ".feature.group";
  private static final Set<String> OWN_FEATURES =
      Set.of(
          "org.dispersa.headless.feature",
          "org.dispersa.workbench.feature",
          "org.dispersa.sdk.feature");

  private final Product product;
  private final IInstallableUnit system = system();

  /** By id, and the newest first. */
  private final List<IInstallableUnit> units;

  Catalogue(Collection<IInstallableUnit> all, Product product) {
    this.product = product;
    units =
        all.stream()
            .filter(unit -> applies(unit.getFilter()))
            .sorted(
                Comparator.comparing(IInstallableUnit::getId)
                    .thenComparing(IInstallableUnit::getVersion, Comparator.reverseOrder()))
            .toList();
  }

  static String idOf(IInstallableUnit unit) {
    String id = unit.getId();
    return id.endsWith(GROUP) ? id.substring(0, id.length() - GROUP.length()) : id;
  }

  /** The newest of each feature that no other includes; of each such bundle, if it has none. */
  List<IInstallableUnit> plugins() {
    Set<String> seen = new LinkedHashSet<>();
    boolean hasFeatures = units.stream().anyMatch(QueryUtil::isGroup);
    List<IInstallableUnit> offered =
        units.stream()
            .filter(unit -> hasFeatures ? QueryUtil.isGroup(unit) : bundle(unit).count() > 0)
            .filter(unit -> !isProvided(unit) && !idOf(unit).endsWith(".source"))
            .filter(unit -> seen.add(unit.getId()))
            .toList();
    Map<IInstallableUnit, Set<IInstallableUnit>> closures = new HashMap<>();
    offered.forEach(unit -> closures.put(unit, closure(unit)));
    // Of units that need each other, the first stands for all.
    return offered.stream()
        .filter(
            unit ->
                closures.entrySet().stream()
                    .filter(other -> other.getValue().contains(unit))
                    .allMatch(
                        other ->
                            closures.getOrDefault(unit, Set.of()).contains(other.getKey())
                                && offered.indexOf(unit) <= offered.indexOf(other.getKey())))
        .toList();
  }

  /** The bundles of a plug-in, and those of the site that they need and the product lacks. */
  List<IArtifactKey> bundlesOf(IInstallableUnit plugin) {
    return closure(plugin).stream().flatMap(Catalogue::bundle).toList();
  }

  private Set<IInstallableUnit> closure(IInstallableUnit root) {
    Set<IInstallableUnit> chosen = new LinkedHashSet<>();
    collect(root, chosen);
    return chosen;
  }

  private void collect(IInstallableUnit unit, Set<IInstallableUnit> chosen) {
    chosen.add(unit);
    for (IRequirement requirement : unit.getRequirements()) {
      boolean wanted = requirement.getMin() > 0 || QueryUtil.isGroup(unit);
      if (!wanted || requirement.getMax() == 0 || !applies(requirement.getFilter())) {
        continue;
      }
      List<IInstallableUnit> matches = units.stream().filter(requirement::isMatch).toList();
      if (matches.isEmpty()) {
        checkMayLack(unit, requirement);
      } else if (matches.stream().noneMatch(match -> chosen.contains(match) || isProvided(match))) {
        collect(matches.getFirst(), chosen);
      }
    }
  }

  /** What a bundle lacks shows later in its manifest, but only p2 knows a feature's contents. */
  private void checkMayLack(IInstallableUnit unit, IRequirement requirement) {
    String[] words = requirement.toString().split(";? ");
    boolean isUnit = words[0].equals(IInstallableUnit.NAMESPACE_IU_ID) && words.length > 2;
    if (QueryUtil.isGroup(unit) && requirement.getMin() > 0 && isUnit) {
      String id = words[1].replace(GROUP, "");
      if (!product.has(id) && !OWN_FEATURES.contains(id)) {
        throw new InputException(
            "%s cannot be installed: it needs %s %s, which neither Dispersa nor the site provides."
                .formatted(idOf(unit), id, words[2]));
      }
    }
  }

  private boolean isProvided(IInstallableUnit unit) {
    return OWN_FEATURES.contains(idOf(unit))
        || unit.getId().startsWith("a.jre")
        || unit.getVersion().isOSGiCompatible()
            && product.supersedes(unit.getId(), Version.valueOf(unit.getVersion().toString()));
  }

  private boolean applies(@Nullable IMatchExpression<IInstallableUnit> filter) {
    return filter == null || filter.isMatch(system);
  }

  private static Stream<IArtifactKey> bundle(IInstallableUnit unit) {
    return unit.getArtifacts().stream().filter(key -> key.getClassifier().equals("osgi.bundle"));
  }

  /** p2 matches platform filters against the properties of a unit. */
  private static IInstallableUnit system() {
    InstallableUnitDescription description = new InstallableUnitDescription();
    description.setId("system");
    for (String key : List.of("osgi.os", "osgi.ws", "osgi.arch")) {
      description.setProperty(key, Running.context().getProperty(key));
    }
    return MetadataFactory.createInstallableUnit(description);
  }
}
