package dev.bough.cli.run;

/** The words for failures that are no fault of the input. */
public final class Failures {
  private Failures() {}

  public static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String larger = "-Xmx" + Math.max(1, megabytes / 256) + "g";
    return "out of memory with a heap of "
        + megabytes
        + " MB; raise it with BOUGH_JAVA_OPTS="
        + larger
        + " (or java "
        + larger
        + " -jar), or use fewer --threads";
  }

  public static String internal(Throwable bug) {
    return "internal error (" + bug + "); please report it, with the command and the file";
  }
}
