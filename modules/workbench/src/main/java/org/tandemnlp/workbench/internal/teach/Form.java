package org.tandemnlp.workbench.internal.teach;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the page needs in order to offer a meaning as a form, with no brackets to type.
 *
 * @param several whether a meaning is a list of calls
 */
public record Form(List<Action> actions, boolean several) {
  /** A kind of call. The name of an object that is no call is empty. */
  public record Action(String name, boolean outermost, List<Key> keys) {}

  /** A kind of argument, with values to choose from. */
  public record Key(String name, boolean list, List<String> choices) {}

  /** A filled form. A key that comes again makes a list. */
  public record Call(String action, List<Argument> arguments) {
    public Call {
      Objects.requireNonNull(action);
      arguments = List.copyOf(arguments);
    }
  }

  /** A key with a text, or else with a call. */
  public record Argument(String key, String text, @Nullable Call call) {
    public Argument {
      Objects.requireNonNull(key);
      Objects.requireNonNull(text);
    }
  }
}
