package org.tandemnlp.mrl.internal.grammar;

import java.util.List;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;

/** A language whose types and productions are those of one grammar. */
public interface GrammarLanguage extends Language {
  Grammar grammar();

  @Override
  default String start() {
    return grammar().start();
  }

  @Override
  default List<Production> productions() {
    return grammar().productions();
  }

  @Override
  default boolean accepts(String wanted, String type) {
    return grammar().accepts(wanted, type);
  }
}
