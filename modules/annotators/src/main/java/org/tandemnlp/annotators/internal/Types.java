package org.tandemnlp.annotators.internal;

import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/** Tandem's type system, named outright because a scan of the class path slows start-up. */
public final class Types {
  private Types() {}

  /** A new description each time, since UIMA resolves imports in place. */
  public static TypeSystemDescription description() {
    return TypeSystemDescriptionFactory.createTypeSystemDescription("org.tandemnlp.type.Tandem");
  }
}
