package org.tandemnlp.mrl.internal.treebank;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.grammar.LanguageCodec;
import org.tandemnlp.mrl.internal.grammar.StoredLanguage;

/** A {@link TreebankLanguage} as bytes: the user's language, the fragments and their layouts. */
public final class TreebankCodec {
  private static final int BRANCH = 0;
  private static final int CONSTANT = 1;
  private static final int VALUE = 2;
  private static final int SITE = 3;

  private TreebankCodec() {}

  static byte[] encode(
      ContextFreeLanguage base, List<Production> productions, List<Layout> layouts) {
    return StoredLanguage.write(
        StoredLanguage.Kind.TREEBANK,
        out -> {
          out.bytes(base.encode());
          out.list(
              productions,
              production -> {
                write(out, FragmentMatcher.fragmentOf(production));
                Layout layout = layouts.get(production.id());
                out.list(layout.elements(), element -> LanguageCodec.writeElement(out, element))
                    .list(layout.gaps(), out::text)
                    .text(layout.joint());
              });
        });
  }

  private static void write(Packer out, Fragment fragment) {
    if (fragment instanceof Fragment.Site site) {
      LanguageCodec.writeElement(out.number(SITE), site.slot());
    } else if (fragment instanceof Fragment.Branch branch) {
      out.number(BRANCH)
          .number(branch.production().id())
          .list(branch.children(), child -> write(out, child));
    } else if (fragment instanceof Fragment.Constant constant) {
      out.number(CONSTANT).number(constant.production().id()).text(constant.text());
    } else {
      out.number(VALUE).number(fragment.production().id());
    }
  }

  public static TreebankLanguage decode(Unpacker in) {
    ContextFreeLanguage base = LanguageCodec.decode(StoredLanguage.open(in.bytes()));
    Map<Fragment, Layout> fragments = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      fragments.put(
          read(in, base.productions()),
          new Layout(in.list(() -> LanguageCodec.readElement(in)), in.list(in::text), in.text()));
    }
    return new TreebankLanguage(base, fragments);
  }

  private static Fragment read(Unpacker in, List<Production> base) {
    return switch (in.tag()) {
      case BRANCH -> new Fragment.Branch(base.get(in.number()), in.list(() -> read(in, base)));
      case CONSTANT -> new Fragment.Constant(base.get(in.number()), in.text());
      case VALUE -> new Fragment.Value(base.get(in.number()));
      case SITE -> new Fragment.Site((Element.Slot) LanguageCodec.readElement(in));
      default -> throw StoredLanguage.newer();
    };
  }
}
