package dev.bough.cli.option;

/** A group of options in the help. A command takes whole sections, and then single options. */
public enum Section {
  BOUNDS("Bounds, which are inclusive and exact"),
  PATHS(
      "Which paths of a tree count (a SET is leaves, tips, root, a file of names, or a test such as"
          + " 'host=bat' or 'name~^RS_')"),
  RESULTS("Which results to give"),
  READING("Reading any file"),
  READING_TREES("Reading trees"),
  READING_SEQUENCES("Reading sequences"),
  OUTPUT("Output"),
  RUNNING("Running");

  private final String title;

  Section(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
