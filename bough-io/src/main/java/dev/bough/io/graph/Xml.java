package dev.bough.io.graph;

import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Report;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Text;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of a document, loading nothing outside it and turning its faults into ours.
 */
final class Xml {
  /** The parser holds a tag, comment or CDATA section whole, so one may be no longer than a row. */
  private static final int MAX_EVENT = Rows.MAX_ROW;

  private final long linesBefore;
  private final XMLStreamReader events;
  private long eventLength;

  Xml(Cursor cursor, Report report) {
    Reader text = XmlText.of(cursor, report);
    linesBefore = cursor.line() - 1;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Later JDKs cap these, but a large graph has many an "&amp;" and may nest its drawings deeply.
    for (String limit :
        List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    try {
      events = factory.createXMLStreamReader(metered(text));
    } catch (XMLStreamException fault) {
      throw malformed(fault);
    }
  }

  private Reader metered(Reader text) {
    return new Reader() {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = text.read(into, offset, length);
        eventLength += count;
        if (eventLength > MAX_EVENT) {
          throw new BadInput(
              line(),
              "a tag or comment is longer than 16 MiB, and a label may have at most 65,536"
                  + " characters; shorten it");
        }
        return count;
      }

      @Override
      public void close() throws IOException {
        text.close();
      }
    };
  }

  /** Moves to the next child of the element in hand, or returns false at that element's end. */
  boolean nextChild() {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && event != XMLStreamConstants.END_DOCUMENT);
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Moves to the end of the element in hand. */
  void skip() {
    for (long depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  /**
   * Returns the text of the element in hand, without that of its children, and moves to its end.
   */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        skip();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(events.getTextCharacters(), events.getTextStart(), events.getTextLength());
      }
      if (text.length() > MAX_EVENT) {
        throw new BadInput(
            line(),
            "a value is longer than 16 MiB, and a number may have at most 400 digits; shorten it");
      }
    }
    return Text.trim(text.toString());
  }

  String name() {
    return events.getLocalName();
  }

  @Nullable String attribute(String name) {
    return events.getAttributeValue(null, name);
  }

  /** Returns an attribute that names something. */
  String label(String name) {
    String label = attribute(name);
    if (label == null || Text.isTooLong(label)) {
      throw new BadInput(
          line(),
          label == null
              ? "<" + name() + "> has no " + name + "; add that attribute"
              : Text.LABEL_TOO_LONG);
    }
    return label;
  }

  long line() {
    return events == null ? 1 : linesBefore + events.getLocation().getLineNumber();
  }

  private int next() {
    eventLength = 0;
    try {
      return events.next();
    } catch (XMLStreamException fault) {
      throw malformed(fault);
    }
  }

  /** The parser's own words depend on the locale, so they are not passed on. */
  private BadInput malformed(XMLStreamException fault) {
    boolean located = fault.getLocation() != null && fault.getLocation().getLineNumber() > 0;
    return new BadInput(
        located ? linesBefore + fault.getLocation().getLineNumber() : 1,
        located ? fault.getLocation().getColumnNumber() : 0,
        "the XML is cut off or not well formed here; close every tag and quote, write & as &amp;,"
            + " and use no entity from a DTD");
  }
}
