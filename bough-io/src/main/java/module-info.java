import org.jspecify.annotations.NullMarked;

/** Reads trees and sequences from the files that people have. */
@NullMarked
module dev.bough.io {
  requires transitive dev.bough;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires static org.jspecify;

  exports dev.bough.io;
}
