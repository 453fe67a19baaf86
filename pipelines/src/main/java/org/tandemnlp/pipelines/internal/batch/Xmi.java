package org.tandemnlp.pipelines.internal.batch;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.internal.util.XMLUtils;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.XMLSerializer;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.Views;
import org.tandemnlp.io.internal.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads and writes XMI. */
final class Xmi {
  private static final long MAX_BYTES = 256 << 20;

  private Xmi() {}

  /**
   * Annotations of unknown types are passed over only where the output would not hold them anyway.
   */
  static void read(Sources.Source source, Job job, JCas jcas) {
    read(source.path(), source.name(), jcas.getCas(), job.format().isTable());
    Views.with(Annotation.class, jcas).forEach(view -> removeResults(view, job.modelName()));
  }

  static void checkSize(Path file, String name) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw InputException.in(name, "is past the limit of 256 MiB for a document. Split it.");
    }
  }

  static void read(Path file, String name, CAS cas, boolean lenient) {
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
      checkSize(file, name);
      XMLReader parser = parser();
      // Without a handler, the parser would print its errors as well as throw them.
      parser.setErrorHandler(new DefaultHandler());
      parser.setContentHandler(
          new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas, lenient));
      parser.parse(new InputSource(stream));
    } catch (IOException | SAXException e) {
      throw new InputException(
          name
              + ": cannot be read as XMI: "
              + Engine.causes(e)
              + " Correct it; types of your own need a TypeSystem.xml in the collection.",
          e);
    }
    if (cas.getDocumentText() == null) {
      throw InputException.in(
          name, "has no text in its initial view. Check that it is a UIMA document.");
    }
  }

  /**
   * From JDK 24, every escaped quote counts towards a small limit that is meant for a DTD's
   * entities.
   */
  private static XMLReader parser() throws SAXException {
    XMLReader parser = XMLUtils.createXMLReader();
    parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    // A parser from elsewhere on the class path has neither the limits nor their names.
    if ("java.xml".equals(parser.getClass().getModule().getName())) {
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.elementAttributeLimit", "10000");
    }
    return parser;
  }

  /** A document that is parsed again gets the new results in place of the old. */
  private static void removeResults(JCas jcas, String model) {
    for (TOP old : new ArrayList<>(jcas.getIndexedFSs())) {
      Feature owner = old.getType().getFeatureByBaseName("model");
      if (owner != null
          && old.getType().getName().startsWith("org.tandemnlp.type.")
          && model.equals(old.getFeatureValueAsString(owner))) {
        old.removeFromIndexes();
      }
    }
  }

  static byte[] write(JCas jcas) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    XMLFilterImpl filter =
        new XMLFilterImpl() {
          @Override
          public void startElement(String uri, String local, String name, Attributes given)
              throws SAXException {
            AttributesImpl attributes = new AttributesImpl(given);
            for (int i = 0; i < attributes.getLength(); i++) {
              attributes.setValue(i, legal(attributes.getValue(i)));
            }
            super.startElement(uri, local, name, attributes);
          }

          @Override
          public void characters(char[] text, int start, int length) throws SAXException {
            super.characters(legal(new String(text, start, length)).toCharArray(), 0, length);
          }
        };
    filter.setContentHandler(new XMLSerializer(bytes, false).getContentHandler());
    try {
      new XmiCasSerializer(null).serialize(jcas.getCas(), filter);
    } catch (SAXException e) {
      throw new InputException("cannot be written as XMI: " + Engine.causes(e), e);
    }
    return bytes.toByteArray();
  }

  /** A space for each character that XML 1.0 forbids, so that every offset stays true. */
  private static String legal(String text) {
    StringBuilder legal = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      boolean allowed =
          c < ' '
              ? c == '\t' || c == '\n' || c == '\r'
              : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
      legal.appendCodePoint(allowed ? c : ' ');
      i += Character.charCount(c);
    }
    return legal.toString();
  }

  static byte[] write(TypeSystemDescription types) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      types.toXML(bytes);
    } catch (IOException | SAXException e) {
      throw new IllegalStateException("Cannot write the type system", e);
    }
    return bytes.toByteArray();
  }
}
