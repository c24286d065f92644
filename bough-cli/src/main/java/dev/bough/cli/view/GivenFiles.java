package dev.bough.cli.view;

import static java.util.Objects.requireNonNull;

import dev.bough.cli.answer.NameSource;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.run.NameFiles;
import dev.bough.cli.service.Message;
import dev.bough.io.Messages;
import dev.bough.io.Metadata;
import dev.bough.io.NameFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The files that the command line named and those that were dropped on the page. The page can read
 * no others.
 */
final class GivenFiles implements NameSource {
  /** A dropped file is held in memory, and so are all of them together. */
  static final int MOST_DROPPED_BYTES = 256 << 20;

  private final NameFiles disk = new NameFiles("", 1);
  private final Set<String> named = new HashSet<>();
  private final Map<String, byte[]> dropped = new ConcurrentHashMap<>();
  private final Map<String, Metadata> tables = new ConcurrentHashMap<>();

  GivenFiles(Request request, List<String> files) {
    named.addAll(files);
    for (Option<?> option : request.options()) {
      if (option.type().mayBeFile()) {
        request.texts(option).stream().filter(disk::has).forEach(named::add);
      }
    }
  }

  /** Adds a file, and returns its name, which differs from those of the command line. */
  synchronized String drop(String wanted, InputStream content) throws IOException {
    String name = wanted;
    while (named.contains(name)) {
      name = "dropped/" + name;
    }
    int room =
        MOST_DROPPED_BYTES
            - dropped.values().stream().mapToInt(bytes -> bytes.length).sum()
            + dropped.getOrDefault(name, new byte[0]).length;
    byte[] bytes = content.readNBytes(room + 1);
    if (bytes.length > room) {
      throw new UsageException(
          name
              + ": dropped files may hold "
              + (MOST_DROPPED_BYTES >> 20)
              + " MB in all; name this one on the command line of bough view");
    }
    dropped.put(name, bytes);
    tables.remove(name);
    return name;
  }

  /** Returns a request that loads a file with some options. */
  Message toLoad(String name, List<String> words) {
    Message request = new Message().with("name", name).with("words", words);
    byte[] bytes = dropped.get(require(name));
    return bytes == null
        ? request.with("path", name)
        : request.with("content", (long) request.attach(ByteBuffer.wrap(bytes)));
  }

  private String require(String name) {
    if (!has(name)) {
      throw new UsageException(
          Messages.quote(name) + " is no file that this page was given; drop it on the page");
    }
    return name;
  }

  @Override
  public boolean has(String value) {
    return named.contains(value) || dropped.containsKey(value);
  }

  @Override
  public NameFile names(Option<?> option, String value) {
    if (!has(value)) {
      throw new UsageException(
          option.flag()
              + " "
              + Messages.quote(value)
              + ": give leaves, tips, root, a test such as host=bat, or a file of names that you"
              + " have dropped on the page");
    }
    return named.contains(value)
        ? disk.names(option, value)
        : read(value, option == Options.PAIRS ? NameFile::readPairs : NameFile::readNames);
  }

  /** A table is read once, since a slider asks again and again. */
  @Override
  public Supplier<Metadata> metadata(String value) {
    Metadata table =
        tables.computeIfAbsent(
            require(value),
            name -> named.contains(name) ? disk.metadata(name).get() : read(name, Metadata::read));
    return () -> table;
  }

  private <T> T read(String name, NameFiles.Parser<T> parser) {
    try {
      return parser.read(new ByteArrayInputStream(requireNonNull(dropped.get(name))), name);
    } catch (IOException fault) {
      throw new UsageException(String.valueOf(fault.getMessage()));
    }
  }
}
