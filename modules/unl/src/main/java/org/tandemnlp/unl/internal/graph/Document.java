package org.tandemnlp.unl.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A UNL document: its sentences, and the tags around them in their order. */
public record Document(List<Part> parts) {
  /** A sentence, or a tag of the document or of a paragraph. */
  public sealed interface Part {}

  /** Such as {@code [D:1]} or {@code [/P]}. */
  public record Tag(String text) implements Part {}

  /** In {@code {org:en}}, the name is "org" and the detail ":en". */
  public record Block(String name, String detail, String text) {}

  /** The tag is as written, such as {@code [S:1]}. The offsets span the blocks. */
  public record Sentence(String tag, long line, int begin, int end, List<Block> blocks)
      implements Part {
    public Optional<String> text(String name) {
      return blocks.stream().filter(b -> b.name().equals(name)).map(Block::text).findFirst();
    }

    /** Replaces the first block of that name, or adds one. */
    public Sentence with(String name, String text) {
      List<Block> changed = new ArrayList<>(blocks);
      int at = blocks.stream().map(Block::name).toList().indexOf(name);
      if (at < 0) {
        changed.add(new Block(name, "", text));
      } else {
        changed.set(at, new Block(name, blocks.get(at).detail(), text));
      }
      return new Sentence(tag, line, begin, end, changed);
    }
  }

  public List<Sentence> sentences() {
    return parts.stream().filter(Sentence.class::isInstance).map(Sentence.class::cast).toList();
  }

  public Document map(UnaryOperator<Sentence> change) {
    return new Document(
        parts.stream().map(part -> part instanceof Sentence s ? change.apply(s) : part).toList());
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Tag tag) {
        out.append(tag.text()).append('\n');
      } else if (part instanceof Sentence sentence) {
        out.append(sentence.tag()).append('\n');
        for (Block block : sentence.blocks()) {
          out.append('{').append(block.name()).append(block.detail()).append("}\n");
          out.append(block.text()).append(block.text().isEmpty() ? "" : "\n");
          out.append("{/").append(block.name()).append("}\n");
        }
        out.append("[/S]\n");
      }
    }
    return out.toString();
  }
}
