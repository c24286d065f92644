import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Links the runnable jar into a Java runtime of its own. The arguments are the jar, its version and
 * the runtime's folder.
 */
final class LinkRuntime {
  private static final Path JDK = Path.of(System.getProperty("java.home"));
  private static final String MODULE = "dev.bough.cli";

  private LinkRuntime() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path runtime = Path.of(arguments[2]);
    Path work = Files.createDirectories(runtime.resolveSibling("linking"));
    Path jar =
        Files.copy(
            Path.of(arguments[0]), work.resolve("bough.jar"), StandardCopyOption.REPLACE_EXISTING);
    Path descriptor =
        Files.writeString(
            work.resolve("module-info.java"),
            "module "
                + MODULE
                + " { requires java.logging; requires java.xml; requires jdk.httpserver; }");
    run(JDK, "javac", "--patch-module", MODULE + "=" + jar, "-d", work, descriptor);
    run(
        JDK,
        "jar",
        "--update",
        "--file",
        jar,
        "--module-version",
        arguments[1],
        "-C",
        work,
        "module-info.class");
    run(
        JDK,
        "jlink",
        "--module-path",
        jar,
        "--add-modules",
        MODULE + ",jdk.charsets",
        "--no-header-files",
        "--no-man-pages",
        "--strip-java-debug-attributes",
        "--output",
        runtime);

    Path classes = work.resolve("classes.txt");
    run(
        runtime,
        "java",
        "-XX:DumpLoadedClassList=" + classes,
        "--module",
        MODULE + "/" + MODULE + ".TrainingRun");
    boolean aheadOfTime = Runtime.version().feature() >= 25;
    if (aheadOfTime) {
      // The launcher prefers this ahead-of-time cache. Without compressed pointers, it suits a heap
      // of any size.
      String record = "-XX:AOTConfiguration=" + work.resolve("training.aotconf");
      run(
          runtime,
          "java",
          "-XX:AOTMode=record",
          record,
          "-XX:-UseCompressedOops",
          "-XX:+UseSerialGC",
          "--module",
          MODULE + "/" + MODULE + ".TrainingRun");
      run(
          runtime,
          "java",
          "-XX:AOTMode=create",
          record,
          "-XX:-UseCompressedOops",
          "-XX:+UseSerialGC",
          "-XX:AOTCache=" + runtime.resolve("lib/bough.aot"),
          "--module",
          MODULE + "/" + MODULE + ".Main");
    }
    // Otherwise, a heap of over 32 GB needs a class-data archive of its own.
    for (String pointers :
        List.of("-XX:+UseCompressedOops", "-XX:-UseCompressedOops")
            .subList(0, aheadOfTime ? 1 : 2)) {
      run(
          runtime,
          "java",
          "-Xshare:dump",
          pointers,
          "-Xlog:disable",
          "-XX:SharedClassListFile=" + classes,
          "--module",
          MODULE + "/" + MODULE + ".Main");
    }
  }

  private static void run(Path home, String tool, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve(tool).toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
  }
}
