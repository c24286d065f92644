package dev.bough.io.xml;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import org.codehaus.stax2.XMLInputFactory2;

/** Sets up a parser that loads nothing outside its document. */
final class XmlParsers {
  private static final Pattern VERSION_1_1 =
      Pattern.compile("<\\?xml\\s+version\\s*=\\s*[\"']1\\.1");

  private XmlParsers() {}

  /** Aalto is the faster by far, but knows no XML 1.1, and trips over comments inside a DOCTYPE. */
  static XMLInputFactory forHead(String head) {
    int doctype = head.indexOf("<!DOCTYPE");
    boolean hasSubset =
        doctype >= 0
            && head.indexOf('[', doctype) >= 0
            && head.indexOf('[', doctype) < (head + ">").indexOf('>', doctype);
    XMLInputFactory factory =
        hasSubset || VERSION_1_1.matcher(head).lookingAt() ? ofJdk() : aalto();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }

  private static XMLInputFactory aalto() {
    XMLInputFactory factory = new InputFactoryImpl();
    // A fault must come from the call that moves to it, and not later as an unchecked exception.
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    return factory;
  }

  private static XMLInputFactory ofJdk() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // Later JDKs cap these, but a large graph has many an "&amp;", and its drawings may nest deeply
    // and have hundreds of attributes.
    for (String limit :
        List.of(
            "totalEntitySizeLimit",
            "maxGeneralEntitySizeLimit",
            "maxElementDepth",
            "elementAttributeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    return factory;
  }
}
