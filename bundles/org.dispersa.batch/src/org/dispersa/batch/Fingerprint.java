package org.dispersa.batch;

import java.nio.file.Path;
import java.util.List;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.SettingFiles;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.dispersa.study.results.PluginJar;
import org.dispersa.study.results.Sha256;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A SHA-256 digest of all that a run's results depend on. */
final class Fingerprint {
  private Fingerprint() {}

  /**
   * Covers every setting, the content of every file that is read, the version of each bundle that
   * provides a stage, and the content of plug-ins' jars. Files' times and folders do not count, so
   * copying a project or its results changes nothing.
   *
   * @param resolved a study with its files listed and every setting spelled out
   * @param folder the study's folder, to which paths in settings are taken as relative
   */
  static String of(Study resolved, Path folder, Registry registry) {
    StringBuilder text =
        new StringBuilder(StudyFile.text(resolved.withFiles(List.of()), folder, registry));
    resolved.files().forEach(file -> text.append(contentOf(Path.of(file))));
    SettingFiles.of(resolved, registry).forEach(file -> text.append(contentOf(file)));
    PluginJar.behind(resolved, registry).forEach(jar -> text.append(jar.sha256()));
    for (Stage stage : Stage.values()) {
      for (String id : resolved.ids(stage)) {
        Provider provider = registry.require(stage, id);
        Bundle bundle = FrameworkUtil.getBundle(provider.extension().getClass());
        text.append(provider.bundle()).append(' ').append(bundle.getVersion()).append('\n');
      }
    }
    return Sha256.of(text.append(FrameworkUtil.getBundle(Study.class).getVersion()).toString());
  }

  private static String contentOf(Path file) {
    // Channels may be named after their files.
    return file.getFileName() + " " + Sha256.of(file) + "\n";
  }
}
