package org.dispersa.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.dispersa.api.InputException;
import org.dispersa.plugins.Signature;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** A bundle's jar that has been read to its last byte and found sound. */
public record BundleJar(
    Path file, Map<String, String> headers, ModuleRevisionBuilder manifest, Signature signature) {
  private static final Pattern SIGNATURE_FILE =
      Pattern.compile("(?i)META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC)|SIG-[^/]*)");

  /**
   * Reads and verifies a jar, which messages call {@code shown}.
   *
   * @throws InputException if it is corrupt, was changed after signing, or is no bundle
   */
  static BundleJar read(Path file, String shown) {
    try (JarFile jar = new JarFile(file.toFile(), true)) {
      Signature signature = verify(jar);
      Map<String, String> headers = headers(jar);
      if (!headers.containsKey(Constants.BUNDLE_SYMBOLICNAME)) {
        throw new InputException(
            shown + " is not an OSGi bundle: its manifest has no Bundle-SymbolicName.");
      }
      return new BundleJar(
          file, headers, OSGiManifestBuilderFactory.createBuilder(headers), signature);
    } catch (SecurityException e) {
      throw new InputException(shown + " was changed after it was signed: " + e.getMessage());
    } catch (BundleException | IllegalArgumentException e) {
      throw new InputException(shown + " has a faulty manifest: " + e.getMessage());
    } catch (IOException e) {
      throw new InputException(shown + " is corrupt or not a jar: " + e.getMessage());
    }
  }

  /** Text from a plug-in, made safe to show above the line that says who signed it. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}]", " ");
  }

  BundleJar copyTo(Path target) throws IOException {
    return new BundleJar(Files.copy(file, target), headers, manifest, signature);
  }

  String symbolicName() {
    return manifest.getSymbolicName();
  }

  String version() {
    return manifest.getVersion().toString();
  }

  /** Its name for people. One that starts with % is only the key of a translation. */
  String name() {
    String name = headers.getOrDefault(Constants.BUNDLE_NAME, "%");
    return name.startsWith("%") ? symbolicName() : name;
  }

  boolean hasComponents() {
    return headers.containsKey("Service-Component");
  }

  private static Map<String, String> headers(JarFile jar) throws IOException, BundleException {
    JarEntry entry = jar.getJarEntry(JarFile.MANIFEST_NAME);
    if (entry == null) {
      return Map.of();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return ManifestElement.parseBundleManifest(in);
    }
  }

  /** Java checks an entry's signature when it is read to the end, but never its CRC. */
  private static Signature verify(JarFile jar) throws IOException {
    Set<List<CodeSigner>> signers = new HashSet<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("the checksum of " + entry.getName() + " is wrong");
        }
      }
      if (!entry.isDirectory() && !SIGNATURE_FILE.matcher(entry.getName()).matches()) {
        CodeSigner[] found = entry.getCodeSigners();
        signers.add(found == null ? List.of() : List.of(found));
      }
    }
    if (signers.size() > 1) {
      throw new SecurityException("its files do not all carry the same signature");
    }
    List<CodeSigner> found = signers.stream().findAny().orElse(List.of());
    if (!found.isEmpty()) {
      requireSignedEntries(jar);
    }
    return Signers.judge(found);
  }

  /** Java checks the files that are there, and misses one that was taken out. */
  private static void requireSignedEntries(JarFile jar) throws IOException {
    for (Map.Entry<String, Attributes> section : jar.getManifest().getEntries().entrySet()) {
      if (jar.getEntry(section.getKey()) == null
          && section.getValue().keySet().stream()
              .anyMatch(key -> String.valueOf(key).matches("(?i).*-Digest"))) {
        throw new SecurityException(oneLine(section.getKey()) + " was taken out of it");
      }
    }
  }
}
