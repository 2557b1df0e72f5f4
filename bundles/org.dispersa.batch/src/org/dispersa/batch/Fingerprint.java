package org.dispersa.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.dispersa.api.settings.Setting;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A SHA-256 digest of all that a run's results depend on. */
final class Fingerprint {
  private Fingerprint() {}

  /**
   * Covers every setting, the content of every file that is read, and the version of each bundle
   * that provides a stage. Files' times and folders do not count, so copying a project or its
   * results changes nothing.
   *
   * @param resolved a study with its files listed and every setting spelled out
   * @param folder the study's folder, to which paths in settings are taken as relative
   */
  static String of(Study resolved, Path folder, Registry registry) {
    StringBuilder text =
        new StringBuilder(StudyFile.text(resolved.withFiles(List.of()), folder, registry));
    resolved.files().forEach(file -> text.append(contentOf(Path.of(file))));
    for (Stage stage : Stage.values()) {
      for (String id : resolved.ids(stage)) {
        Provider provider = registry.require(stage, id);
        Bundle bundle = FrameworkUtil.getBundle(provider.extension().getClass());
        text.append(provider.bundle()).append(' ').append(bundle.getVersion()).append('\n');
        for (Setting<?> setting : provider.settings()) {
          String path = resolved.settings(id).getOrDefault(setting.key(), "");
          if (setting.kind() == Setting.Kind.PATH && Files.isRegularFile(InputFiles.path(path))) {
            text.append(contentOf(Path.of(path)));
          }
        }
      }
    }
    return of(text.append(FrameworkUtil.getBundle(Study.class).getVersion()).toString());
  }

  static String of(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String contentOf(Path file) {
    MessageDigest digest = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    // Channels may be named after their files.
    return file.getFileName() + " " + HexFormat.of().formatHex(digest.digest()) + "\n";
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
