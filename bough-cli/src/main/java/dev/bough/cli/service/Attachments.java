package dev.bough.cli.service;

import static java.util.Objects.requireNonNull;

import dev.bough.cli.answer.NameSource;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.ValueType;
import dev.bough.cli.run.NameFiles;
import dev.bough.io.Metadata;
import dev.bough.io.NameFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The sets and tables that come with a request. An option's value is the "key" of one, or else the
 * name of a file in the caller's "folder". A set that is neither is the name of one node, since R
 * does not tell a string from a vector of one.
 */
final class Attachments implements NameSource {
  private final Map<String, List<SentColumn>> tables = new HashMap<>();
  private final NameFiles files;

  Attachments(Message request) {
    files = new NameFiles(request.text("folder"), 1);
    for (Message attachment : request.objects("attachments")) {
      tables.put(
          attachment.text("key"),
          attachment.objects("columns").stream().map(SentColumn::new).toList());
    }
  }

  @Override
  public boolean has(String value) {
    return tables.containsKey(value) || files.has(value);
  }

  @Override
  public boolean isListed(String value) {
    return tables.containsKey(value) || !files.has(value);
  }

  @Override
  public NameFile names(Option<?> option, String value) {
    if (!tables.containsKey(value) && (files.has(value) || option.type() != ValueType.SET)) {
      return files.names(option, value);
    }
    List<List<String>> rows = tables.containsKey(value) ? rows(value) : List.of(List.of(value));
    return new NameFile(
        IntStream.range(0, rows.size())
            .mapToObj(row -> new NameFile.Row(rows.get(row), row + 1L))
            .toList(),
        List.of());
  }

  @Override
  public Supplier<Metadata> metadata(String value) {
    List<SentColumn> columns = tables.get(value);
    return columns == null
        ? files.metadata(value)
        : () -> Metadata.of(value, columns.stream().map(SentColumn::name).toList(), rows(value));
  }

  private List<List<String>> rows(String key) {
    List<List<String>> columns =
        requireNonNull(tables.get(key)).stream().map(SentColumn::texts).toList();
    return IntStream.range(0, columns.get(0).size())
        .mapToObj(row -> columns.stream().map(cells -> cells.get(row)).toList())
        .toList();
  }
}
