package org.dispersa.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;

/** The rules that a plug-in must meet, checked from its manifests before any of its code runs. */
public final class Admission {
  private final Product product;

  /** The rules for the given product. */
  public Admission(Product product) {
    this.product = product;
  }

  /** Throws an {@link InputException} unless {@code fetched} can join {@code installed}. */
  public void checkInstall(List<PluginFolder> fetched, List<PluginFolder> installed) {
    List<Offer> offers = offers(fetched);
    offers.addAll(Offer.of(jars(installed)));
    for (BundleJar jar : jars(fetched)) {
      checkLeavesProductAlone(jar);
      checkIsNew(jar, installed);
      for (Need need : Need.of(jar)) {
        checkUsesOnlyApi(jar, need);
        if (isUnmet(need, offers)) {
          throw refusal(jar, explain(need, offers));
        }
      }
    }
  }

  /** Throws an {@link InputException} if one of {@code after} needs what {@code leaving} takes. */
  public void checkRemoval(PluginFolder leaving, List<PluginFolder> after) {
    List<Offer> remaining = offers(after);
    List<Offer> lost = Offer.of(leaving.bundles());
    for (PluginFolder other : after) {
      for (BundleJar jar : other.bundles()) {
        if (Need.of(jar).stream()
            .anyMatch(need -> isUnmet(need, remaining) && !isUnmet(need, lost))) {
          throw new InputException(
              "The plug-in %1$s needs %2$s %3$s. Remove %1$s first."
                  .formatted(
                      other.plugin().id(), leaving.plugin().id(), leaving.plugin().version()));
        }
      }
    }
  }

  private void checkLeavesProductAlone(BundleJar jar) {
    if (jar.symbolicName().startsWith(Product.PREFIX)) {
      throw refusal(
          jar, "names that start with " + Product.PREFIX + " are for Dispersa's own bundles");
    }
    for (Offer offer : Offer.of(List.of(jar))) {
      if (offer.namespace().equals(PackageNamespace.PACKAGE_NAMESPACE)
          && product.offers().stream()
              .anyMatch(own -> product.owns(own.provider()) && own.name().equals(offer.name()))) {
        throw refusal(jar, "it exports its own copy of " + offer.name() + ", which it must import");
      }
    }
  }

  /** Plug-ins may share a library, but two copies of an extension would compete for its id. */
  private static void checkIsNew(BundleJar jar, List<PluginFolder> installed) {
    for (PluginFolder other : installed) {
      if (jar.hasComponents()
          && other.bundles().stream().anyMatch(b -> b.symbolicName().equals(jar.symbolicName()))) {
        throw refusal(
            jar,
            "it is already installed as part of " + other.plugin().id() + "; remove that first");
      }
    }
  }

  private void checkUsesOnlyApi(BundleJar jar, Need need) {
    boolean attaches = need.namespace().equals(HostNamespace.HOST_NAMESPACE);
    String name = need.name();
    boolean internal =
        product.offers().stream()
            .filter(offer -> product.owns(offer.provider()))
            .filter(offer -> attaches || !offer.provider().equals(Product.API))
            .anyMatch(
                offer ->
                    name.startsWith(Product.PREFIX)
                        && (need.accepts(offer) || offer.name().equals(name)));
    if (internal) {
      throw refusal(
          jar,
          attaches
              ? "it is a fragment of " + name + ", and a plug-in must be a bundle of its own"
              : "it uses "
                  + name
                  + ", which is internal. Of Dispersa, a plug-in may use only "
                  + Product.API
                  + " and its sub-packages");
    }
  }

  private static boolean isUnmet(Need need, List<Offer> offers) {
    return need.mandatory() && offers.stream().noneMatch(need::accepts);
  }

  private static String explain(Need need, List<Offer> offers) {
    Optional<Offer> other =
        offers.stream()
            .filter(offer -> offer.namespace().equals(need.namespace()))
            .filter(offer -> offer.name().equals(need.name()))
            .findFirst();
    String wish = "it needs " + need.describe();
    if (need.name().startsWith("JavaSE")) {
      return wish + ", but this is Java " + Runtime.version().feature();
    }
    if (other.isEmpty()) {
      return wish + ", which neither Dispersa nor the plug-in provides";
    }
    return other.get().provider().equals(Product.API)
        ? "it was built for another version of the API: "
            + wish
            + ", but this Dispersa has version "
            + other.get().version()
        : wish + ", but the version at hand is " + other.get().version();
  }

  private List<Offer> offers(List<PluginFolder> plugins) {
    List<Offer> offers = new ArrayList<>(product.offers());
    offers.addAll(Offer.of(jars(plugins)));
    return offers;
  }

  private static List<BundleJar> jars(List<PluginFolder> plugins) {
    return plugins.stream().flatMap(plugin -> plugin.bundles().stream()).toList();
  }

  private static InputException refusal(BundleJar jar, String reason) {
    return new InputException(
        jar.symbolicName() + " " + jar.version() + " cannot be installed: " + reason + ".");
  }
}
