import org.jspecify.annotations.NullMarked;

/** The {@code bough} command. It exports nothing. */
@NullMarked
module dev.bough.cli {
  requires dev.bough.io;
  requires static org.jspecify;
}
