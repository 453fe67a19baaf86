package org.tandemnlp.learning.internal.garden;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;

/** Orders for a garden robot: a small language with a list, a subtype and literals. */
final class GardenLanguage implements Language {
  private static final Pattern HOLE = Pattern.compile("<([0-9]+):(\\w+)>");

  private record Parsed(Term term, int end) {}

  private final List<Production> productions = new ArrayList<>();

  GardenLanguage() {
    add("Order", false, "( water Area )", "( mow Area )", "( wait Number )", "( all Order+ )");
    add("Order", false, "( move Area Area )", "stop");
    add("Order", true, "( run Order )");
    add("Area", false, "( north Area )", "( south Area )", "( lawn Owner )", "( bed Number )");
    add("Area", false, "( plot Number Number )");
    add("Place", false, "shed", "pond", "( gate Owner )");
    add("Owner", false, "mine", "theirs");
    add("Day", false, "stop");
    productions.add(
        new Production(productions.size(), "Number", List.of(new Element.TokenClass("N")), false));
  }

  private void add(String type, boolean unsaid, String... alternatives) {
    for (String alternative : alternatives) {
      List<Element> elements =
          Pattern.compile(" ").splitAsStream(alternative).map(GardenLanguage::element).toList();
      productions.add(new Production(productions.size(), type, elements, unsaid));
    }
  }

  private static Element element(String text) {
    return Character.isUpperCase(text.charAt(0))
        ? new Element.Slot(text.replace("+", ""), text.endsWith("+"), 1, List.of(), false)
        : new Element.Keyword(text);
  }

  @Override
  public String start() {
    return "Order";
  }

  @Override
  public List<Production> productions() {
    return productions;
  }

  @Override
  public boolean accepts(String wanted, String type) {
    return wanted.equals(type) || (wanted.equals("Area") && type.equals("Place"));
  }

  @Override
  public boolean admits(Production literal, String text) {
    return text.matches("[0-9]+");
  }

  @Override
  public Term parse(String text, String type) {
    return parseFragment(text, type);
  }

  @Override
  public Term parseFragment(String text, String type) {
    String[] tokens = text.replaceAll("[()]", " $0 ").strip().split("\\s+");
    Parsed parsed = term(tokens, 0, type);
    if (parsed == null || parsed.end < tokens.length) {
      throw new RejectedException("expected " + type);
    }
    return parsed.term;
  }

  private @Nullable Parsed term(String[] tokens, int at, String type) {
    if (at >= tokens.length) {
      return null;
    }
    Matcher hole = HOLE.matcher(tokens[at]);
    if (hole.matches() && accepts(type, hole.group(2))) {
      return new Parsed(new Term.Hole(Integer.parseInt(hole.group(1)) - 1, hole.group(2)), at + 1);
    }
    for (Production production : productions) {
      Parsed parsed = accepts(type, production.type()) ? node(tokens, at, production) : null;
      if (parsed != null) {
        return parsed;
      }
    }
    return null;
  }

  private @Nullable Parsed node(String[] tokens, int start, Production production) {
    if (production.isLiteral()) {
      Term literal = new Term.Literal(production, tokens[start]);
      return admits(production, tokens[start]) ? new Parsed(literal, start + 1) : null;
    }
    List<Term> children = new ArrayList<>();
    int at = start;
    for (Element element : production.elements()) {
      if (element instanceof Element.Slot slot) {
        Parsed child = term(tokens, at, slot.type());
        if (child == null) {
          return null;
        }
        for (; child != null; child = slot.list() ? term(tokens, at, slot.type()) : null) {
          children.add(child.term);
          at = child.end;
        }
      } else if (at == tokens.length || !element.equals(new Element.Keyword(tokens[at++]))) {
        return null;
      }
    }
    return new Parsed(new Term.Node(production, children), at);
  }

  @Override
  public String print(Term term) {
    if (!(term instanceof Term.Node node)) {
      return term instanceof Term.Literal literal ? literal.text() : term.toString();
    }
    List<String> parts = new ArrayList<>(node.production().operators());
    node.children().forEach(child -> parts.add(print(child)));
    return parts.size() == 1 ? parts.get(0) : "(" + String.join(" ", parts) + ")";
  }

  @Override
  public String canonical(Term term) {
    return print(term);
  }

  @Override
  public byte[] encode() {
    throw new UnsupportedOperationException();
  }
}
