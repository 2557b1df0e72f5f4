package org.dispersa.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.dispersa.api.Progress;
import org.junit.jupiter.api.Test;

class SignatureTest extends UserAreaFixture {
  private static final String TRUST_STORE = "javax.net.ssl.trustStore";
  private static final String FAULTY = "org/example/fixture/Faulty.class";

  @Test
  void tellsUnsignedUnverifiedTrustedAndAlteredApart() throws Exception {
    Path jar = jars.exporter("org.example.title", "1.0.0");
    assertEquals(Signature.NONE, signature(jar));

    jdk("keytool", "-genkeypair", "-keyalg", "EC", "-alias", "lab", "-dname", "CN=Test lab");
    jdk("jarsigner", jar.toString(), "lab");
    assertEquals(new Signature(Signature.Trust.UNVERIFIED, "CN=Test lab"), signature(jar));

    String before = System.setProperty(TRUST_STORE, folder.resolve("keys").toString());
    System.setProperty(TRUST_STORE + "Password", "secret");
    try {
      assertEquals(new Signature(Signature.Trust.TRUSTED, "CN=Test lab"), signature(jar));
    } finally {
      System.getProperties().compute(TRUST_STORE, (key, value) -> before);
      System.clearProperty(TRUST_STORE + "Password");
    }

    Path extended = Files.copy(jar, folder.resolve("extended.jar"));
    Jars.put(extended, "Added.class", new byte[1]);
    assertRefused(extended, "changed after it was signed");
    Path reduced = Files.copy(jar, folder.resolve("reduced.jar"));
    assertRefused(Jars.without(reduced, FAULTY), "signed: " + FAULTY + " was taken out");
    try (JarFile signed = new JarFile(jar.toFile())) {
      Manifest manifest = signed.getManifest();
      manifest.getEntries().remove(FAULTY);
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      manifest.write(text);
      Jars.put(reduced, JarFile.MANIFEST_NAME, text.toByteArray());
    }
    assertRefused(reduced, "changed after it was signed");
    Jars.put(jar, "title.xml", new byte[1]);
    assertRefused(jar, "changed after it was signed");
  }

  private Signature signature(Path jar) throws IOException {
    try (InstallPlan plan = plugins.plan(jar.toString(), Progress.NONE)) {
      return plan.plugins().getFirst().parts().getFirst().signature();
    }
  }

  private void jdk(String tool, String... args) throws Exception {
    List<String> command = new ArrayList<>(List.of(args));
    command.addFirst(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    command.addAll(List.of("-keystore", "keys", "-storepass", "secret"));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    assertEquals(0, process.waitFor(), output);
  }
}
