package dev.bough.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs shell commands in a folder that holds the packaged archive, unpacked outside the checkout.
 */
record Shell(Path home) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String RELEASE = "bough-" + System.getProperty("bough.version");

  static Shell unpackIn(Path scratch) throws Exception {
    Shell shell = new Shell(Files.createDirectory(scratch.resolve("a folder with spaces")));
    shell.run(
        "tar -xzf '"
            + ROOT.resolve("bough-cli/target/" + RELEASE + ".tar.gz")
            + "' --strip-components=1");
    Files.createSymbolicLink(shell.home.resolve("bough"), Path.of("bin/bough"));
    return shell;
  }

  ProcessBuilder prepare(String command) {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("BOUGH_CACHE", home.resolveSibling("cache").toString());
    builder.environment().merge("PATH", home + "/bin", (usual, bin) -> bin + ":" + usual);
    // The JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }

  /** Returns both output streams of a command. */
  String run(String command) throws Exception {
    Process process = prepare(command).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }
}
