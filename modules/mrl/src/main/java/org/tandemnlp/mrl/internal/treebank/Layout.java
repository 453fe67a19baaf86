package org.tandemnlp.mrl.internal.treebank;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;

/**
 * How an example writes a fragment. Its spelling matters: a grammar that ignores case may take
 * {@code Order} for a keyword, where the database takes it for a name.
 *
 * @param gaps what stands between each two elements
 * @param joint what stands between two items of its list, the separator included
 */
record Layout(List<Element> elements, List<String> gaps, String joint) {
  /** The layouts of the fragments that some terms use, given the text of each term. */
  static Map<Fragment, Layout> learn(Map<Term, String> texts, MeaningLexer lexer) {
    Reader reader = new Reader();
    texts.forEach((term, text) -> reader.read(term, text, lexer.scan(text, false)));
    return reader.layouts;
  }

  /** Writes a term, given the layout of each production by its id, and notes its tokens. */
  static void write(Term term, List<Layout> layouts, StringBuilder text, List<String> tokens) {
    if (!(term instanceof Term.Node node)) {
      String token = term instanceof Term.Literal literal ? literal.text() : term.toString();
      text.append(token);
      tokens.add(token);
      return;
    }
    Layout layout = layouts.get(node.production().id());
    Iterator<Term> children = node.children().iterator();
    for (int i = 0; i < layout.elements.size(); i++) {
      text.append(i == 0 ? "" : layout.gaps.get(i - 1));
      if (layout.elements.get(i) instanceof Slot slot) {
        write(children.next(), layouts, text, tokens);
        for (int left = moreItems(node, slot); left > 0; left--) {
          text.append(layout.joint);
          tokens.addAll(slot.separator());
          write(children.next(), layouts, text, tokens);
        }
      } else {
        String keyword = ((Keyword) layout.elements.get(i)).text();
        text.append(keyword);
        tokens.add(keyword);
      }
    }
  }

  private static int moreItems(Term.Node node, Slot slot) {
    return slot.list() ? node.children().size() - node.production().slots().size() : 0;
  }

  /** Walks a term and its tokens side by side. */
  private static final class Reader {
    private final Map<Fragment, Layout> layouts = new LinkedHashMap<>();
    private final Set<Fragment> joined = new HashSet<>();
    private String text = "";
    private List<Lexeme> tokens = List.of();
    private int next;

    void read(Term term, String text, List<Lexeme> tokens) {
      this.text = text;
      this.tokens = tokens;
      next = 0;
      read(term);
    }

    private void read(Term term) {
      if (term instanceof Term.Literal literal) {
        next++;
        keep(
            literal.production(),
            new Layout(literal.production().elements(), List.of(), ""),
            false);
        return;
      }
      Term.Node node = (Term.Node) term;
      Iterator<Term> children = node.children().iterator();
      List<Element> elements = new ArrayList<>();
      List<String> gaps = new ArrayList<>();
      String joint = "";
      for (Element element : node.production().elements()) {
        if (!elements.isEmpty()) {
          gaps.add(gap());
        }
        if (!(element instanceof Slot slot)) {
          elements.add(new Keyword(spelling(((Keyword) element).text())));
          continue;
        }
        read(children.next());
        List<String> separator = new ArrayList<>(slot.separator());
        joint = slot.list() ? usualJoint(separator) : joint;
        for (int left = moreItems(node, slot); left > 0; left--) {
          StringBuilder between = new StringBuilder(gap());
          for (int i = 0; i < separator.size(); i++) {
            separator.set(i, spelling(separator.get(i)));
            between.append(separator.get(i)).append(gap());
          }
          joint = between.toString();
          read(children.next());
        }
        elements.add(new Slot(slot.type(), slot.list(), slot.least(), separator, slot.unordered()));
      }
      boolean shown = node.children().size() > node.production().slots().size();
      keep(node.production(), new Layout(elements, gaps, joint), shown);
    }

    private static String usualJoint(List<String> separator) {
      return (" " + String.join(" ", separator) + " ").replaceAll(" ([,; ])", "$1");
    }

    /** The first example counts, unless only a later one shows how its list is joined. */
    private void keep(Production production, Layout layout, boolean showsJoint) {
      Fragment fragment = FragmentMatcher.fragmentOf(production);
      if ((showsJoint && joined.add(fragment)) || !layouts.containsKey(fragment)) {
        layouts.put(fragment, layout);
      }
    }

    /** A text may lack its last line end, and a keyword may have quite other spellings. */
    private String spelling(String keyword) {
      String token = next < tokens.size() ? tokens.get(next).text() : keyword;
      next++;
      return token.equalsIgnoreCase(keyword) ? token : keyword;
    }

    /** What the lexer skips before the next token, on one line. GraphQL skips even commas. */
    private String gap() {
      String skipped =
          next < tokens.size()
              ? text.substring(tokens.get(next - 1).end(), tokens.get(next).start())
              : "";
      return skipped.matches("[\\s,]*") ? skipped.replaceAll("\\s+", " ") : " ";
    }
  }
}
