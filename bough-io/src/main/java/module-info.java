import org.jspecify.annotations.NullMarked;

/** Reads trees and sequences from the files that people have. */
@NullMarked
module dev.bough.io {
  requires transitive dev.bough;
  requires com.fasterxml.aalto;
  requires org.codehaus.stax2;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires static org.jspecify;

  exports dev.bough.io;
}
