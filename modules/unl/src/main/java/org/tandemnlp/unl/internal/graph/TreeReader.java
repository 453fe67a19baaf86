package org.tandemnlp.unl.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.unl.internal.graph.Network.Arc;
import org.tandemnlp.unl.internal.graph.Network.Vertex;

/** Reads the terms of {@link TreeForm} back into networks. */
public final class TreeReader {
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|[(),]|[^(),\\s]+");

  private final Matcher tokens;
  private final List<Vertex> vertices = new ArrayList<>();
  private final Set<Arc> arcs = new LinkedHashSet<>();
  private final Map<String, Integer> references = new HashMap<>();

  private TreeReader(String text) {
    tokens = TOKEN.matcher(text);
  }

  /** Throws a {@link Syntax.Mistake} if the text is not in the tree form. */
  public static Network read(String text) {
    TreeReader reader = new TreeReader(text);
    reader.term(Network.MAIN, 0);
    if (reader.tokens.find()) {
      throw mistake("unexpected `" + Syntax.brief(reader.tokens.group()) + "`");
    }
    return new Network(reader.vertices, List.copyOf(reader.arcs));
  }

  /** Returns the term's head. */
  private int term(int scope, int depth) {
    if (depth > 2 * GraphReader.MAX_SIZE) {
      throw mistake("the term nests too deeply");
    }
    String operator = next();
    expect("(");
    int head;
    switch (operator) {
      case "uw" -> head = add(decode(next()), scope);
      case "text" -> head = add(Syntax.quote(Syntax.unquote(next())), scope);
      case "scope" -> {
        head = add("", scope);
        term(head, depth + 1);
      }
      case "ref" -> {
        String name = next();
        Integer known = references.get(name);
        if (known == null) {
          throw mistake("ref(" + name + ") comes before its id");
        }
        head = known;
      }
      case "id" -> {
        references.put(next(), vertices.size());
        expect(",");
        head = term(scope, depth + 1);
      }
      default -> {
        head = term(scope, depth + 1);
        if (operator.startsWith("@")) {
          vertices.get(head).attributes().add(operator);
        } else {
          expect(",");
          link(operator, scope, head, term(scope, depth + 1));
        }
      }
    }
    expect(")");
    return head;
  }

  private void link(String operator, int scope, int head, int other) {
    if (operator.endsWith(TreeForm.INVERSE)) {
      arcs.add(new Arc(operator.replace(TreeForm.INVERSE, ""), scope, other, head));
    } else if (!operator.equals("also")) {
      arcs.add(new Arc(operator, scope, head, other));
    }
  }

  private static String decode(String symbol) {
    if (!symbol.matches("_(?:[^%]|%\\p{XDigit}{2})++")) {
      throw mistake("`" + Syntax.brief(symbol) + "` is not an encoded UW");
    }
    return URLDecoder.decode(symbol.substring(1), UTF_8);
  }

  private int add(String uw, int scope) {
    vertices.add(new Vertex(uw, new TreeSet<>(), scope));
    return vertices.size() - 1;
  }

  private String next() {
    if (!tokens.find()) {
      throw mistake("the term ends too soon");
    }
    return tokens.group();
  }

  private void expect(String token) {
    String found = next();
    if (!found.equals(token)) {
      throw mistake("found `" + Syntax.brief(found) + "`, expected `" + token + "`");
    }
  }

  private static Syntax.Mistake mistake(String problem) {
    return new Syntax.Mistake(1, problem + ". Give a term as `tandem unl tree` writes it.");
  }
}
