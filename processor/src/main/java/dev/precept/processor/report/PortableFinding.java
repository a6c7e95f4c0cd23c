package dev.precept.processor.report;

import static java.util.Objects.requireNonNull;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/** A finding of the processor's in JDK types alone, so that it can pass between class loaders. */
final class PortableFinding {
  private PortableFinding() {}

  static Map<String, Object> encode(Finding finding) {
    Map<String, Object> map = new HashMap<>();
    map.put("code", finding.code().name());
    map.put("severity", finding.severity().name());
    map.put("summary", finding.summary());
    map.put("details", finding.details().toArray(String[]::new));
    map.put("fix", finding.fix());
    if (finding.site() instanceof Location.Declaration declaration) {
      map.put("element", declaration.element());
      if (declaration.annotation() != null) {
        map.put("annotation", declaration.annotation());
      }
    }
    if (finding.word().isPresent()) {
      Word word = finding.word().get();
      map.put("word", word.value());
      map.put("start", word.start());
      map.put("end", word.end());
      map.put("corrections", word.corrections().toArray(String[]::new));
    }
    return map;
  }

  static Finding decode(Map<String, Object> map) {
    return new Finding(
        Code.valueOf(get(map, "code", String.class)),
        Severity.valueOf(get(map, "severity", String.class)),
        map.get("element") instanceof Element element
            ? new Location.Declaration(element, (AnnotationMirror) map.get("annotation"))
            : Location.COMPILATION,
        get(map, "summary", String.class),
        List.of(get(map, "details", String[].class)),
        get(map, "fix", String.class),
        map.containsKey("word") ? Optional.of(word(map)) : Optional.empty(),
        List::of);
  }

  private static Word word(Map<String, Object> map) {
    return new Word(
        get(map, "word", String.class),
        get(map, "start", Integer.class),
        get(map, "end", Integer.class),
        List.of(get(map, "corrections", String[].class)));
  }

  private static <T> T get(Map<String, Object> map, String key, Class<T> type) {
    return type.cast(requireNonNull(map.get(key), key));
  }
}
