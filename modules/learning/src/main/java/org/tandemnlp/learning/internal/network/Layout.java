package org.tandemnlp.learning.internal.network;

import java.util.List;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Input;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.learning.internal.template.Label.Member;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Profile;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Template;

/** A network of templates, laid over the sentence on a board. */
public abstract class Layout implements Input {
  private final Network network;
  private final Board board;

  Layout(Network network, Board board) {
    this.network = network;
    this.board = board;
  }

  /** Adds the arcs of a step that takes a word. */
  static void scan(Network.Builder builder, int from, int to, Step step) {
    if (step.stems().isEmpty()) {
      builder.scan(from, to, step.index());
    }
    for (int stem : step.stems()) {
      builder.scan(from, stem, to, step.index());
    }
  }

  public Forest parse(Earley parser, Search search) {
    return parser.parse(network, this, search);
  }

  abstract Template template(int rule);

  abstract Role role(int slot);

  /** Offers one of the board's seeds for a role. */
  void sow(int index, Role role, Members members) {
    Seed seed = board.seeds().get(index);
    int price = board.factors().single(new Member(role, seed.template()));
    members.seed(board.seedFactor(index), seed.start(), seed.end(), price);
  }

  @Override
  public Factors<?> factors() {
    return board.factors();
  }

  @Override
  public int word(int position) {
    return board.scene().stem(position);
  }

  @Override
  public int factor(int step) {
    return board.stepFactor(step);
  }

  @Override
  public int price(int slot, int rule, double weight) {
    return board.factors().single(new Member(role(slot), template(rule)), weight);
  }

  @Override
  public int[] anchors(int rule) {
    List<Profile> triggered = template(rule).automaton().triggered();
    return triggered.isEmpty() ? ANYWHERE : board.scene().triggers(triggered);
  }
}
