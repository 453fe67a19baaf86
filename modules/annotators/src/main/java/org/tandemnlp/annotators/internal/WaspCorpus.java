package org.tandemnlp.annotators.internal;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.BadRowException;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Typography;

/** Reads the XML in which WASP keeps its corpora. */
final class WaspCorpus {
  /** An operator, its plain arguments, and a last one in brackets. */
  private static final Pattern WRAPPER = Pattern.compile("\\( ?([^ ()]++)[^()]*+(\\(.*\\)) ?\\)");

  private final XMLStreamReader xml;
  private final String source;
  private final Corpus.Options options;

  private WaspCorpus(XMLStreamReader xml, String source, Corpus.Options options) {
    this.xml = xml;
    this.source = source;
    this.options = options;
  }

  static List<Pair> read(Lines lines, Corpus.Options options, Faults faults) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // Without the DTD no entity is defined, so none can be fetched or made to explode.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(lines.whole()));
      return new WaspCorpus(xml, lines.name(), options).examples(faults);
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw InputException.at(
          lines.name(),
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "is not valid XML: " + cause + " Correct it; entities from a DTD are not read.");
    }
  }

  private List<Pair> examples(Faults faults) throws XMLStreamException {
    List<Pair> pairs = new ArrayList<>();
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("example")) {
        try {
          pairs.add(example(attribute("id", Integer.toString(pairs.size() + 1))));
        } catch (BadRowException e) {
          faults.add(String.valueOf(e.getMessage()));
        }
      }
    }
    return pairs;
  }

  private Pair example(String id) throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    Map<String, String> sentences = new LinkedHashMap<>();
    Map<String, String> meanings = new LinkedHashMap<>();
    List<String> symbols = new ArrayList<>();
    while (!(xml.isEndElement() && xml.getLocalName().equals("example"))) {
      xml.next();
      switch (xml.isStartElement() ? xml.getLocalName() : "") {
        case "nl" -> sentences.putIfAbsent(attribute("lang", ""), content());
        case "mrl" -> meanings.putIfAbsent(attribute("lang", ""), content());
        case "node" -> symbols.addAll(List.of(content().split(" ", -1)));
        default -> {}
      }
    }
    String column = options.meaningColumn();
    boolean named = !column.equals(Corpus.Options.DEFAULT.meaningColumn());
    String sentence = pick(sentences, options.language(), "nl", "--language", line);
    boolean waiting = meanings.values().stream().allMatch(String::isEmpty);
    String meaning =
        waiting ? "" : pick(meanings, named ? column : null, "mrl", "--meaning-column", line);
    return new Pair(
        id,
        Spelling.withBrackets(sentence),
        unwrap(Typography.formal(meaning), symbols),
        null,
        source,
        line);
  }

  private String pick(
      Map<String, String> texts, @Nullable String wanted, String element, String option, int line) {
    texts.values().removeIf(String::isEmpty);
    if (texts.isEmpty()) {
      throw new BadRowException(
          source, line, "the example has no <" + element + ">. Add one, or delete the example.");
    }
    if (texts.size() == 1 && (wanted == null || texts.containsKey(""))) {
      return texts.values().iterator().next();
    }
    String text =
        wanted == null ? null : texts.getOrDefault(wanted, texts.get(LanguageTags.base(wanted)));
    if (text == null) {
      throw new BadRowException(
          source,
          line,
          "the example has <"
              + element
              + "> in "
              + String.join(", ", texts.keySet())
              + (wanted == null ? "" : ", but not in " + wanted)
              + ". Choose one with "
              + option
              + ".");
    }
    return text;
  }

  /**
   * WASP learns from the derivation in {@code mrl-parse}. An outermost operator that the derivation
   * never produces is packaging, and the meaning is its last argument.
   */
  private static String unwrap(String meaning, List<String> derivedSymbols) {
    Matcher wrapper = WRAPPER.matcher(meaning);
    boolean wrapped =
        !derivedSymbols.isEmpty()
            && wrapper.matches()
            && !derivedSymbols.contains(wrapper.group(1))
            && isOneExpression(wrapper.group(2));
    return wrapped ? wrapper.group(2) : meaning;
  }

  private static boolean isOneExpression(String bracketed) {
    int depth = 0;
    for (int i = 0; i < bracketed.length() - 1; i++) {
      depth += bracketed.charAt(i) == '(' ? 1 : bracketed.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return false;
      }
    }
    return true;
  }

  private String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
  }

  private String content() throws XMLStreamException {
    return Typography.plain(xml.getElementText()).replaceAll(" +", " ");
  }
}
