package dev.bough.cli.answer;

import dev.bough.io.model.Dataset;
import java.util.Map;

/**
 * A tree or sequence, and where it came from.
 *
 * @param file the input as the user named it
 * @param ordinal its place among all of the run, from 0
 * @param facts how its file was understood
 */
public record Subject(String file, long ordinal, Dataset data, Map<String, String> facts) {}
