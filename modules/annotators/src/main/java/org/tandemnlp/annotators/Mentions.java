package org.tandemnlp.annotators;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Document;
import org.tandemnlp.annotators.internal.Layer;
import org.tandemnlp.annotators.internal.Marks;
import org.tandemnlp.annotators.internal.value.Reading;
import org.tandemnlp.type.Mention;

/** Adds mentions of one kind to a document, unless an earlier stage has added the same. */
final class Mentions {
  private final Document document;
  private final String kind;
  private final Layer<Mention> earlier;

  Mentions(Document document, String kind) {
    this.document = document;
    this.kind = kind;
    this.earlier = document.marks(Mention.class);
  }

  void add(int begin, int end, String value) {
    add(begin, end, value, kind);
  }

  void add(int begin, int end, String value, String category) {
    add(begin, end, value, category, null);
  }

  void add(int begin, int end, String value, String category, @Nullable String variant) {
    add(begin, end, kind, value, category, variant);
  }

  /** A reading has a kind of its own. */
  void add(Reading found) {
    add(found.begin(), found.end(), found.kind(), found.value(), found.category(), found.variant());
  }

  private void add(
      int begin, int end, String kind, String value, String category, @Nullable String variant) {
    for (Mention other : earlier.within(begin, end)) {
      if (other.getBegin() == begin
          && other.getEnd() == end
          && kind.equals(other.getKind())
          && value.equals(other.getValue())
          && category.equals(other.getCategory())) {
        return;
      }
    }
    Mention mention = new Mention(document.jcas(), begin, end);
    mention.setKind(kind);
    mention.setValue(value);
    mention.setCategory(category);
    mention.setVariant(variant);
    Marks.add(mention);
  }
}
