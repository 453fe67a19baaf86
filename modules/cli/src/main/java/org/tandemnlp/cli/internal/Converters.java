package org.tandemnlp.cli.internal;

import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.learning.internal.induce.Component;
import org.tandemnlp.pipelines.internal.Preset;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Checks the values of options as they are read, so that a bad one is a wrong call. */
final class Converters {
  private Converters() {}

  private static <T> T checked(Supplier<T> conversion) {
    try {
      return conversion.get();
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static <E extends Enum<E>> E choice(String text, Class<E> choices) {
    return checked(() -> Choices.parse(text, choices, "it"));
  }

  /** A whole number from 1. */
  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("0*[1-9][0-9]{0,3}")) {
        throw new TypeConversionException("'" + text + "' is not a whole number from 1 to 9999");
      }
      return Integer.valueOf(text);
    }
  }

  /** A number from 0 to 1. */
  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      if (!text.matches("[0-9]*\\.?[0-9]+") || Double.parseDouble(text) > 1) {
        throw new TypeConversionException("'" + text + "' is not a number from 0 to 1, as 0.5 is");
      }
      return Double.valueOf(text);
    }
  }

  /** A local date and time. */
  static final class Time implements ITypeConverter<LocalDateTime> {
    @Override
    public LocalDateTime convert(String text) {
      return checked(() -> Now.parse(text));
    }
  }

  /** A regular expression. */
  static final class Regex implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      try {
        return Pattern.compile(text).pattern();
      } catch (PatternSyntaxException e) {
        throw new TypeConversionException(
            "'" + text + "' is not a regular expression: " + e.getDescription());
      }
    }
  }

  /** The name of an encoding. */
  static final class EncodingName implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return checked(() -> String.valueOf(TextFile.encoding(text)));
    }
  }

  /** A language code. A name such as "english" would quietly turn stemming off. */
  static final class LanguageCode implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      if (!text.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8})*")) {
        throw new TypeConversionException(
            "'" + text + "' is not a language code, as en and pt-BR are");
      }
      return text;
    }
  }

  /** A preset, and the names of them all. */
  static final class Presets implements ITypeConverter<Preset>, Iterable<String> {
    @Override
    public Preset convert(String text) {
      return choice(text, Preset.class);
    }

    @Override
    public Iterator<String> iterator() {
      return Choices.all(Preset.class).iterator();
    }
  }

  /** A component of the default learner, and the names of them all. */
  static final class Components implements ITypeConverter<String>, Iterable<String> {
    @Override
    public String convert(String text) {
      return Choices.spell(choice(text, Component.class));
    }

    @Override
    public Iterator<String> iterator() {
      return Choices.all(Component.class).iterator();
    }
  }
}
