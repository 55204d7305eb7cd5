package pixrom.format.read.tiles;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;
import pixrom.format.ImportLimits;
import pixrom.model.InputException;

/** Reads TMX and TSX. It opens no other file or address, whatever the text asks for. */
final class TiledXml extends DefaultHandler {
  private final Deque<TiledNode> open = new ArrayDeque<>(List.of(new TiledNode("", "")));
  private final long skippedLines;
  private Locator locator = new LocatorImpl();

  private TiledXml(long skippedLines) {
    this.skippedLines = skippedLines;
  }

  static TiledNode parse(String text) {
    // XML allows nothing before its declaration, but a blank line there does no harm.
    String document = text.stripLeading();
    TiledXml reader =
        new TiledXml(
            text.chars().limit(text.length() - document.length()).filter(c -> c == '\n').count());
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.newSAXParser().parse(new InputSource(new StringReader(document)), reader);
    } catch (SAXParseException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
      throw TiledNode.damaged("this is not well-formed XML (" + reason + ")")
          .at("line " + (e.getLineNumber() + reader.skippedLines));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw TiledNode.damaged("this is not well-formed XML");
    }
    return reader.open.getLast().children.get(0);
  }

  @Override
  public void setDocumentLocator(Locator position) {
    locator = position;
  }

  private String place() {
    return "line " + (locator.getLineNumber() + skippedLines);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    TiledNode node = new TiledNode(name.toLowerCase(Locale.ROOT), place());
    if (open.size() > ImportLimits.MAX_NESTING) {
      throw node.error("elements are nested more than " + ImportLimits.MAX_NESTING + " deep");
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      node.attributes.put(attributes.getQName(i).toLowerCase(Locale.ROOT), attributes.getValue(i));
    }
    TiledNode parent = open.getFirst();
    // A layer may have an element for each cell. As text, like CSV, they take far less memory.
    if (node.kind().equals("tile")
        && (parent.kind().equals("data") || parent.kind().equals("chunk"))) {
      parent.text.append(node.has("gid") ? node.get("gid") : "0").append(',');
    } else {
      parent.children.add(node);
    }
    open.push(node);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    open.pop();
  }

  @Override
  public void characters(char[] text, int start, int length) {
    open.getFirst().text.append(text, start, length);
  }

  @Override
  public void skippedEntity(String name) {
    throw new InputException(
            "the entity \"" + name + "\" is in another file, which is not read",
            "Put its text in its place.")
        .at(place());
  }
}
