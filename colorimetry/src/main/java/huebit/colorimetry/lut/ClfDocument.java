package huebit.colorimetry.lut;

import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the XML of a CLF file into elements and their numbers. It never opens another file. */
final class ClfDocument {
  private static final int MAX_NUMBERS = 7_000_000;
  private static final int MAX_ELEMENTS = 1000;
  private static final int MAX_DEPTH = 4;
  private static final int MAX_NUMBER_LENGTH = 400;
  private static final Set<String> NOTES =
      Set.of("Description", "InputDescriptor", "OutputDescriptor", "Info", "Id");

  /** An element with the numbers of its text. */
  static final class Element {
    final String file;
    final long line;
    final String name;
    final Map<String, String> attributes = new HashMap<>();
    final List<Element> children = new ArrayList<>();
    double[] numbers = {};

    Element(String file, long line, String name) {
      this.file = file;
      this.line = line;
      this.name = name;
    }

    String attribute(String key, String otherwise) {
      return attributes.getOrDefault(key, otherwise).strip();
    }

    double number(String key, double otherwise) {
      return attributes.containsKey(key)
          ? Fields.number(attribute(key, ""), this::error)
          : otherwise;
    }

    Optional<Element> child(String wanted) {
      return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    BadInputException error(String problem) {
      return BadInputException.at(file, line, name + ": " + problem);
    }
  }

  private final String file;
  private final XMLStreamReader xml;
  private int numbers;
  private int elements;

  private ClfDocument(String file, XMLStreamReader xml) {
    this.file = file;
    this.xml = xml;
  }

  static Element read(TextReader reader) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new Characters(reader));
      while (xml.next() != XMLStreamConstants.START_ELEMENT) {
        if (xml.getEventType() == XMLStreamConstants.DTD) {
          throw BadInputException.at(
              reader.name(),
              xml.getLocation().getLineNumber(),
              "a DOCTYPE is refused, since its entities could read other files; remove it");
        }
      }
      Element root = new ClfDocument(reader.name(), xml).element(0);
      while (xml.hasNext()) {
        xml.next();
      }
      return root;
    } catch (XMLStreamException e) {
      long line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw BadInputException.at(reader.name(), line, "not well-formed XML: " + reason);
    }
  }

  private Element element(int depth) throws XMLStreamException {
    Element element = new Element(file, xml.getLocation().getLineNumber(), xml.getLocalName());
    if (++elements > MAX_ELEMENTS || depth > MAX_DEPTH) {
      throw element.error(
          "past the limit of " + MAX_ELEMENTS + " elements, nested " + MAX_DEPTH + " deep");
    }
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      element.attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    Text text = new Text(element);
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement() && NOTES.contains(xml.getLocalName())) {
        skip();
      } else if (xml.isStartElement()) {
        element.children.add(element(depth + 1));
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
      text.line = xml.getLocation().getLineNumber();
    }
    text.append(" ");
    element.numbers = text.values.build().toArray();
    return element;
  }

  private void skip() throws XMLStreamException {
    for (int open = 1; open > 0; ) {
      xml.next();
      open += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    }
  }

  /** Numbers from text that arrives in pieces, which may end inside a number. */
  private final class Text {
    final DoubleStream.Builder values = DoubleStream.builder();
    final StringBuilder word = new StringBuilder();
    long line;

    Text(Element element) {
      line = element.line;
    }

    void append(String piece) {
      for (int i = 0; i < piece.length(); i++) {
        char c = piece.charAt(i);
        if (c > ' ') {
          word.append(c);
        } else if (!word.isEmpty()) {
          endWord();
        }
        if (word.length() > MAX_NUMBER_LENGTH) {
          throw error(Words.quote(word.toString()) + " is not a number");
        }
        line += c == '\n' ? 1 : 0;
      }
    }

    private void endWord() {
      if (++numbers > MAX_NUMBERS) {
        throw error("more numbers than the limit of " + LutFiles.MAX_NODES + " nodes an axis has");
      }
      values.add(Fields.number(word.toString(), this::error));
      word.setLength(0);
    }

    private BadInputException error(String problem) {
      return BadInputException.at(file, line, problem);
    }
  }

  /** The file as the parser wants it, already decoded. */
  private static final class Characters extends Reader {
    private final TextReader reader;
    private String line = "";
    private int position;

    Characters(TextReader reader) {
      this.reader = reader;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      if (position == line.length()) {
        String next = reader.readLine();
        if (next == null) {
          return -1;
        }
        line = next + "\n";
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, buffer, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
