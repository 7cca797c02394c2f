package org.upstate.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads KNIME's XML. A document type is refused, and with it every entity, external or not. */
final class ConfigParser extends DefaultHandler {
  private static final Pattern ESCAPE = Pattern.compile("%%(\\d{5})");
  private static final int DEEPEST = 90;

  private final Config root = new Config();
  private final Deque<Config> open = new ArrayDeque<>();

  private ConfigParser() {}

  static Config parse(InputStream in) throws IOException {
    ConfigParser handler = new ConfigParser();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      // These count &apos; and its kin, and JDK 25 allows only 100,000. No other entity can occur.
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.parse(in, handler);
      return handler.root;
    } catch (SAXParseException damage) {
      throw new UpstateException(
          "Line "
              + damage.getLineNumber()
              + " is not XML as KNIME writes it: "
              + damage.getMessage(),
          damage);
    } catch (SAXException damage) {
      throw new UpstateException("This is not XML as KNIME writes it.", damage);
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if (name.equals("config")) {
      Config config = open.isEmpty() ? root : new Config();
      if (!open.isEmpty()) {
        open.element().put(attribute(attributes, "key"), config);
      }
      if (open.size() == DEEPEST) {
        throw new UpstateException("Settings are nested more than " + DEEPEST + " deep.");
      }
      open.push(config);
    } else if (name.equals("entry") && !open.isEmpty()) {
      boolean isNull = "true".equals(attributes.getValue("isnull"));
      String value = isNull ? null : unescape(attribute(attributes, "value"));
      open.element()
          .put(
              attribute(attributes, "key"), new Config.Entry(attribute(attributes, "type"), value));
    } else {
      throw new UpstateException("KNIME's files have no element " + Names.quote(name) + " there.");
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (name.equals("config")) {
      open.pop();
    }
  }

  private static String attribute(Attributes attributes, String name) {
    String value = attributes.getValue(name);
    if (value == null) {
      throw new UpstateException("An element lacks its " + Names.quote(name) + ".");
    }
    return value;
  }

  /** KNIME writes a control character as %% and five decimal digits. */
  private static String unescape(String value) {
    return ESCAPE
        .matcher(value)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1)))));
  }
}
