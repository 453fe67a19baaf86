package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.learning.internal.model.ModelFile;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.load.Languages;

/**
 * Gives a learned model more names. Names of one type share their weights, so only the lexicon that
 * the model replays has to grow, and an inferred language by the constants that are new.
 */
final class AddedNames {

  private AddedNames() {}

  /** The bytes of the model that has the names at a location too. */
  static byte[] to(LoadedModel model, ModelFile file, String location) {
    Map<Lexicon.Entry, Long> lines = new LinkedHashMap<>();
    Lexicon.scan(location, null, lines::putIfAbsent).requireNone();
    List<Lexicon.Entry> known = Lexicon.recordedIn(model.stages()).entries();
    List<String> types = known.stream().map(Lexicon.Entry::type).distinct().toList();
    Language language = file.model().language();
    if (model.origin("grammar").isEmpty()) {
      language =
          Languages.withConstants(
              language,
              lines.keySet().stream().map(e -> Map.entry(e.meaning(), e.type())).toList());
    }
    check(lines, location, language);
    // Weights go by the type as the model's own lexicon spells it.
    List<Lexicon.Entry> added = new ArrayList<>();
    for (Lexicon.Entry entry : lines.keySet()) {
      String type =
          types.stream().filter(entry.type()::equalsIgnoreCase).findFirst().orElse(entry.type());
      added.add(new Lexicon.Entry(entry.phrase(), entry.meaning(), type));
    }
    return new ModelFile(
            file.model(), stages(model, added), file.phrasebook(), file.nameIndex(), file.origin())
        .encodeIn(language);
  }

  private static void check(Map<Lexicon.Entry, Long> lines, String location, Language language) {
    Faults problems = new Faults();
    lines.forEach(
        (entry, line) -> {
          try {
            language.parse(entry.meaning(), entry.type());
          } catch (RejectedException e) {
            problems.add(
                "%s:%s: the model's grammar rejects the meaning of \"%s\": %s"
                    .formatted(location, line, entry.phrase(), e.getMessage()));
          }
        });
    if (problems.count() > 0) {
      throw problems.refusal("Correct the names, or learn the model again with them.");
    }
  }

  private static List<ModelFile.Stage> stages(LoadedModel model, List<Lexicon.Entry> added) {
    List<StageSettings> stages = new ArrayList<>(model.stages());
    int place =
        stages.stream().map(StageSettings::name).toList().indexOf(StageSettings.LEXICON_FILTER);
    if (place < 0) {
      place = stages.size();
      stages.add(
          new StageSettings(
              StageSettings.LEXICON_FILTER,
              List.of(
                  "language=" + model.language(), "version=2", "checksum=", "matchStems=true")));
    }
    StageSettings old = stages.get(place);
    List<Lexicon.Entry> entries = new ArrayList<>(Lexicon.recordedIn(List.of(old)).entries());
    entries.addAll(added);
    Lexicon lexicon = new Lexicon(entries);
    List<String> settings = new ArrayList<>(old.withoutEntries().settings());
    String checksum = StageSettings.CHECKSUM + "=";
    settings.replaceAll(one -> one.startsWith(checksum) ? checksum + lexicon.checksum() : one);
    lexicon.lines().forEach(line -> settings.add(StageSettings.ENTRIES + "=" + line));
    stages.set(place, new StageSettings(StageSettings.LEXICON_FILTER, settings));
    return stages.stream().map(s -> new ModelFile.Stage(s.name(), s.settings())).toList();
  }
}
