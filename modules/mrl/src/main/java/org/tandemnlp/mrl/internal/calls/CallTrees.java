package org.tandemnlp.mrl.internal.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.mrl.internal.MeaningTree.Kind;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** The trees of calls. A call is an operator over its keys, however the notation lays it out. */
final class CallTrees {
  private CallTrees() {}

  static MeaningTree of(Term term, CallNotation notation) {
    if (term instanceof Term.Literal literal) {
      return of(JsonReader.read(literal.text(), false));
    }
    if (!(term instanceof Term.Node node)) {
      return MeaningTree.leaf(Kind.SYMBOL, term.toString());
    }
    List<MeaningTree> children = new ArrayList<>();
    node.children().forEach(child -> children.add(of(child, notation)));
    CallForm form = CallForm.of(node.production());
    if (form instanceof CallForm.Call call) {
      if (!notation.ordered()) {
        children.sort(Comparator.comparing(key -> call.keys().indexOf(key.text())));
      }
      return new MeaningTree(
          call.name().isEmpty() ? Kind.OBJECT : Kind.OPERATOR, call.name(), children);
    }
    if (form instanceof CallForm.Argument argument) {
      return new MeaningTree(Kind.KEY, argument.key(), children);
    }
    return form instanceof CallForm.Constant constant
        ? of(constant.value())
        : new MeaningTree(Kind.LIST, "", children);
  }

  private static MeaningTree of(JsonValue value) {
    if (value instanceof JsonValue.Text text) {
      return MeaningTree.leaf(Kind.STRING, text.content());
    }
    if (value instanceof JsonValue.Numeral numeral) {
      return MeaningTree.leaf(Kind.NUMBER, numeral.text());
    }
    if (value instanceof JsonValue.Word word) {
      return word.text().equals("null")
          ? MeaningTree.leaf(Kind.NULL, "")
          : MeaningTree.leaf(Kind.BOOLEAN, word.text());
    }
    List<MeaningTree> parts = value.parts().stream().map(CallTrees::of).toList();
    if (value instanceof JsonValue.Member member) {
      return new MeaningTree(Kind.KEY, member.key(), parts);
    }
    return new MeaningTree(value instanceof JsonValue.Items ? Kind.LIST : Kind.OBJECT, "", parts);
  }
}
