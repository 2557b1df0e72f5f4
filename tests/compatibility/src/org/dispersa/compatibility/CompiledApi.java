package org.dispersa.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.tdk.signaturetest.Setup;
import com.sun.tdk.signaturetest.SignatureTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The API's classes, as SigTest reads them. */
record CompiledApi(Path classes) {
  private static final Path SOURCES =
      Path.of(System.getProperty("dispersa.checkout"), "bundles/org.dispersa.api/src");

  /** SigTest cannot read a class that has type annotations, and they are no part of a signature. */
  private static final Pattern NULLNESS =
      Pattern.compile(
          "import org\\.eclipse\\.jdt\\.annotation\\..*"
              + "|@(Nullable|NonNull|NonNullByDefault)\\b(\\(\\{[^}]*}\\))?");

  /** What SigTest printed. */
  record Report(String text) {
    boolean passed() {
      return text.contains("STATUS:Passed") && breaks().isEmpty();
    }

    /** Its errors, and its warning of a changed constant, whose old value plug-ins have inlined. */
    List<String> breaks() {
      return text.lines().filter(line -> line.matches(".*\"(E\\d|W4\\.2).*")).toList();
    }
  }

  /** Compiles the API into a folder, after an edit to the text of each file. */
  static CompiledApi of(Path folder, UnaryOperator<String> edit) throws IOException {
    Path classes = folder.resolve("classes");
    List<String> arguments =
        new ArrayList<>(List.of("--release", "21", "-proc:none", "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        Path copy = folder.resolve(SOURCES.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.writeString(
            copy, edit.apply(NULLNESS.matcher(Files.readString(file)).replaceAll("")));
        arguments.add(copy.toString());
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors::toString);
    return new CompiledApi(classes);
  }

  /** Whether what was written ("src") or compiled ("bin") against a release still fits. */
  Report compare(Path release, String mode) throws Exception {
    return sigtest(SignatureTest.class, release, "-Backward", "-Mode", mode);
  }

  Report writeSignatures(Path file, String version) throws Exception {
    Files.deleteIfExists(file);
    return sigtest(Setup.class, file, "-ApiVersion", version);
  }

  private Report sigtest(Class<?> command, Path signatures, String... options) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            Path.of(command.getProtectionDomain().getCodeSource().getLocation().toURI()).toString(),
            command.getName());
    builder.command().addAll(List.of("-Static", "-BootCP", "21", "-Package", "org.dispersa.api"));
    builder
        .command()
        .addAll(List.of("-Classpath", classes.toString(), "-FileName", signatures.toString()));
    builder.command().addAll(List.of(options));
    Process process = builder.redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes());
    process.waitFor();
    // It goes on after a class that it cannot read, and may then report success.
    assertFalse(text.contains("\tat "), text);
    return new Report(text);
  }
}
