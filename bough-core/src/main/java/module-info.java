import org.jspecify.annotations.NullMarked;

/** Exact searches for the best path of a weighted tree or sequence under bounds. */
@NullMarked
module dev.bough {
  requires static org.jspecify;

  exports dev.bough;
}
