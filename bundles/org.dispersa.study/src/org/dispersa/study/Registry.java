package org.dispersa.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.dispersa.api.Extension;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Choices;
import org.dispersa.api.settings.Setting;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The installed extensions. One that is faulty, or takes an id in use, is left out and named. */
public final class Registry {
  private final BundleContext context;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final AtomicInteger changes = new AtomicInteger();
  private @Nullable Catalogue catalogue;
  private int scannedAt;

  private Registry(BundleContext context) {
    this.context = context;
  }

  /** The services of the running framework, followed as they come and go. */
  public static Registry installed() {
    BundleContext context = FrameworkUtil.getBundle(Registry.class).getBundleContext();
    Registry registry = new Registry(context);
    try {
      context.addServiceListener(
          event -> registry.changed(), "(objectClass=" + Extension.class.getPackageName() + ".*)");
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    return registry;
  }

  private void changed() {
    changes.incrementAndGet();
    listeners.forEach(Runnable::run);
  }

  private synchronized Catalogue catalogue() {
    Catalogue current = catalogue;
    if (current == null || scannedAt != changes.get()) {
      scannedAt = changes.get();
      current = Catalogue.scan(context);
      catalogue = current;
    }
    return current;
  }

  /**
   * Calls the listener, on any thread, when a service comes or is about to go. Look at the registry
   * afterwards, not from within the listener.
   *
   * @return what removes the listener again
   */
  public Runnable onChange(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** A stage's providers: its default first, then by id. */
  public List<Provider> providers(Stage stage) {
    return catalogue().providers().stream()
        .filter(provider -> provider.stage() == stage)
        .sorted(
            Comparator.comparing((Provider provider) -> !stage.defaults().contains(provider.id()))
                .thenComparing(Provider::id))
        .toList();
  }

  /** The provider with an id, of whichever stage. */
  public Optional<Provider> find(String id) {
    return catalogue().providers().stream()
        .filter(provider -> provider.id().equals(id))
        .findFirst();
  }

  /** A stage's provider, or an {@link InputException} that offers the nearest id. */
  public Provider require(Stage stage, String id) {
    return find(id)
        .filter(provider -> provider.stage() == stage)
        .orElseThrow(
            () ->
                new InputException(
                    "no "
                        + stage.noun()
                        + " '"
                        + id
                        + "' is installed"
                        + Choices.hint(id, providers(stage).stream().map(Provider::id).toList())));
  }

  /** The provider with an id, or an {@link InputException} that offers the nearest. */
  public Provider require(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "no extension '"
                        + id
                        + "' is installed"
                        + Choices.hint(
                            id,
                            catalogue().providers().stream().map(Provider::id).sorted().toList())));
  }

  /** The settings of an extension, of {@link Study#GENERAL} or of {@link Study#REFERENCE}. */
  public List<Setting<?>> settings(String id) {
    return switch (id) {
      case Study.GENERAL -> GeneralSettings.ALL;
      case Study.REFERENCE -> Theory.SETTINGS;
      default -> require(id).settings();
    };
  }

  /** A sentence for each extension that was left out. */
  public List<String> problems() {
    return catalogue().problems();
  }
}
