package org.tandemnlp.unl.internal.engine;

/**
 * A transformation rule. A disjunction of items gives a rule for each choice.
 *
 * @param place the file and line
 * @param inPlace whether it changes nodes and leaves the structure alone
 */
public record Rule(String place, String text, Side left, Side right, boolean inPlace) {
  public static Rule of(String place, String text, Side left, Side right) {
    boolean merges = right.allSlots().stream().anyMatch(slot -> slot.names().size() > 1);
    return new Rule(place, text, left, right, !merges && left.shape().equals(right.shape()));
  }

  @Override
  public String toString() {
    return place + ": " + text;
  }
}
