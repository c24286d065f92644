import org.jspecify.annotations.NullMarked;

/** The {@code bough} command. It exports nothing. */
@NullMarked
module dev.bough.cli {
  requires com.fasterxml.jackson.core;
  requires dev.bough.io;
  requires jdk.httpserver;
  requires static org.jspecify;
}
