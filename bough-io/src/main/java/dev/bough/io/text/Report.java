package dev.bough.io.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was learnt about one file: facts for a description, and notes for the user to see. */
public final class Report {
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Set<String> topics = new HashSet<>();
  private final List<String> notes = new ArrayList<>();

  public synchronized void fact(String name, String value) {
    facts.put(name, value);
  }

  public synchronized Map<String, String> facts() {
    return new LinkedHashMap<>(facts);
  }

  /** Adds a note, unless there is already one on its topic. */
  public synchronized void note(String topic, String note) {
    if (topics.add(topic)) {
      notes.add(note);
    }
  }

  /** Returns the notes so far. The list only grows from call to call. */
  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }
}
