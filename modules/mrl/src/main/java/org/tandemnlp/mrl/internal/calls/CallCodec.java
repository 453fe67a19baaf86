package org.tandemnlp.mrl.internal.calls;

import java.util.List;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.LanguageCodec;
import org.tandemnlp.mrl.internal.grammar.StoredLanguage;
import org.tandemnlp.mrl.internal.json.JsonReader;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** A language of calls as bytes: its notation, its schema, and the form of each production. */
public final class CallCodec {
  private static final int JSON = 0;
  private static final int TOP = 1;

  private static final int CALL = 0;
  private static final int ARGUMENT = 1;
  private static final int ARRAY = 2;
  private static final int CONSTANT = 3;
  private static final int SCALAR = 4;

  private CallCodec() {}

  static byte[] encode(CallLanguage language) {
    JsonValue schema = language.schema();
    return StoredLanguage.write(
        StoredLanguage.Kind.CALLS,
        out -> {
          out.number(language.notation() instanceof TopNotation ? TOP : JSON)
              .flag(language.notation().spaced())
              .text(schema == null ? "" : schema.write(false));
          LanguageCodec.writeGrammar(
              out,
              language.grammar(),
              production -> {
                writeForm(out, CallForm.of(production));
                out.list(production.slots(), slot -> LanguageCodec.writeElement(out, slot));
              });
        });
  }

  public static CallLanguage decode(Unpacker in) {
    CallNotation notation =
        switch (in.tag()) {
          case JSON -> new CallNotation.Json(in.flag());
          case TOP -> new TopNotation(in.flag());
          default -> throw StoredLanguage.newer();
        };
    String schema = in.text();
    Grammar grammar =
        LanguageCodec.readGrammar(
            in,
            (id, type) -> {
              CallForm form = readForm(in);
              List<Element> slots = in.list(() -> LanguageCodec.readElement(in));
              return CallGrammarBuilder.production(
                  id, type, form, slots.isEmpty() ? null : (Slot) slots.get(0));
            });
    return new CallLanguage(
        grammar, notation, schema.isEmpty() ? null : JsonReader.read(schema, false));
  }

  private static void writeForm(Packer out, CallForm form) {
    if (form instanceof CallForm.Call call) {
      out.number(CALL)
          .text(call.layout().discriminator())
          .text(call.layout().container())
          .text(call.name())
          .list(call.keys(), out::text)
          .list(call.required(), out::text)
          .flag(call.terse());
    } else if (form instanceof CallForm.Argument argument) {
      out.number(ARGUMENT).text(argument.key());
    } else if (form instanceof CallForm.Constant constant) {
      out.number(CONSTANT).text(constant.value().write(false));
    } else if (form instanceof CallForm.Scalar scalar) {
      out.number(SCALAR).text(scalar.schema().write(false));
    } else {
      out.number(ARRAY);
    }
  }

  private static CallForm readForm(Unpacker in) {
    return switch (in.tag()) {
      case CALL ->
          new CallForm.Call(
              new CallLayout(in.text(), in.text()),
              in.text(),
              in.list(in::text),
              in.list(in::text),
              in.flag());
      case ARGUMENT -> new CallForm.Argument(in.text());
      case ARRAY -> new CallForm.Array();
      case CONSTANT -> new CallForm.Constant(JsonReader.read(in.text(), false));
      case SCALAR -> new CallForm.Scalar(JsonReader.read(in.text(), false));
      default -> throw StoredLanguage.newer();
    };
  }
}
