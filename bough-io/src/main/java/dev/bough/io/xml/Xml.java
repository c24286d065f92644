package dev.bough.io.xml;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.report.Report;
import dev.bough.io.rows.Rows;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of a document, loading nothing outside it and turning its faults into ours.
 */
public final class Xml {
  /** The parser holds a tag, comment or CDATA section whole, so one may be no longer than a row. */
  private static final int MAX_EVENT = Rows.MAX_ROW;

  private static final int PROLOG_LENGTH = 1 << 12;

  private final long linesBefore;
  private final XMLStreamReader events;
  private long eventLength;

  /** That of the outer element. Programs extend a format with elements of their own namespaces. */
  private @Nullable String namespace;

  public Xml(Cursor cursor, Report report) throws IOException {
    while (cursor.peek() != Cursor.END && cursor.peek() <= ' ') {
      cursor.next();
    }
    linesBefore = cursor.line() - 1;
    XMLInputFactory factory = XmlParsers.forHead(cursor.head(PROLOG_LENGTH));
    Reader decoded = XmlText.of(cursor, report);
    try {
      events = factory.createXMLStreamReader(metered(decoded));
    } catch (XMLStreamException fault) {
      throw malformed(fault);
    }
  }

  private Reader metered(Reader decoded) {
    return new Reader() {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = decoded.read(into, offset, length);
        eventLength += count;
        if (eventLength > MAX_EVENT) {
          throw new InputException(
              line(),
              "a tag or comment is longer than 16 MiB, and a label may have at most 65,536"
                  + " characters; shorten it");
        }
        return count;
      }

      @Override
      public void close() throws IOException {
        decoded.close();
      }
    };
  }

  /** Moves to the next child of the element in hand, or returns false at that element's end. */
  public boolean nextChild() throws IOException {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && event != XMLStreamConstants.END_DOCUMENT);
    if (event == XMLStreamConstants.START_ELEMENT && namespace == null) {
      namespace = requireNonNullElse(events.getNamespaceURI(), "");
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Moves to the end of the element in hand. */
  public void skip() throws IOException {
    for (long depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  /**
   * Returns the text of the element in hand, without that of its children, and moves to its end.
   */
  public String text() throws IOException {
    return Text.trim(untrimmedText());
  }

  /** Does the same, and keeps the blanks around the text. */
  public String untrimmedText() throws IOException {
    // Nearly every value comes in one piece, which needs no builder.
    int event = next();
    String first = "";
    if (event == XMLStreamConstants.CHARACTERS) {
      first = events.getText();
      event = next();
    }
    return event == XMLStreamConstants.END_ELEMENT ? first : withTheRest(first, event);
  }

  private String withTheRest(String first, int nextEvent) throws IOException {
    StringBuilder text = new StringBuilder(first);
    for (int event = nextEvent; event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        skip();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(events.getTextCharacters(), events.getTextStart(), events.getTextLength());
      }
      if (text.length() > MAX_EVENT) {
        throw new InputException(
            line(),
            "a value is longer than 16 MiB, and a number may have at most 400 digits; shorten it");
      }
    }
    return text.toString();
  }

  /** Returns the name of the element in hand, or nothing if it is of a foreign namespace. */
  public String name() {
    String own = events.getNamespaceURI();
    return own == null || own.isEmpty() || own.equals(namespace) ? events.getLocalName() : "";
  }

  /** Returns an attribute that is of no foreign namespace. */
  public @Nullable String attribute(String name) {
    for (int index = 0, count = events.getAttributeCount(); index < count; index++) {
      if (events.getAttributeLocalName(index).equals(name)) {
        String own = events.getAttributeNamespace(index);
        if (own == null || own.isEmpty() || own.equals(namespace)) {
          return events.getAttributeValue(index);
        }
      }
    }
    return null;
  }

  /** Returns an attribute of any namespace. */
  public @Nullable String foreignAttribute(String name) {
    for (int index = 0; index < events.getAttributeCount(); index++) {
      if (events.getAttributeLocalName(index).equals(name)) {
        return events.getAttributeValue(index);
      }
    }
    return null;
  }

  /** Returns an attribute that names something. */
  public String label(String name) throws InputException {
    String label = attribute(name);
    if (label == null || Text.isTooLong(label)) {
      throw new InputException(
          line(),
          label == null
              ? "<" + name() + "> has no " + name + "; add that attribute"
              : Text.LABEL_TOO_LONG);
    }
    return label;
  }

  public long line() {
    return events == null ? 1 : linesBefore + events.getLocation().getLineNumber();
  }

  private int next() throws IOException {
    eventLength = 0;
    try {
      return events.next();
    } catch (XMLStreamException fault) {
      throw malformed(fault);
    }
  }

  /** The parser's own words depend on the locale, so they are not passed on. */
  private IOException malformed(XMLStreamException fault) {
    if (fault.getNestedException() instanceof IOException failure
        && !(failure instanceof EOFException)) {
      return failure;
    }
    boolean located = fault.getLocation() != null && fault.getLocation().getLineNumber() > 0;
    return new InputException(
        located ? linesBefore + fault.getLocation().getLineNumber() : 1,
        located ? fault.getLocation().getColumnNumber() : 0,
        "the XML is cut off or not well formed here; close every tag and quote, write & as &amp;,"
            + " and use no entity from a DTD");
  }
}
