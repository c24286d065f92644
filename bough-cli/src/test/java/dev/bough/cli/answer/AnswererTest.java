package dev.bough.cli.answer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Arguments;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.Entry;
import dev.bough.io.Input;
import dev.bough.io.Metadata;
import dev.bough.io.NameFile;
import dev.bough.io.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Requests on trees in memory, with no process around them. */
class AnswererTest {
  private final List<Subject> trees = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void read() throws IOException {
    byte[] text = "((A:1,B:2):4);((A:3,C:1):1);".getBytes(UTF_8);
    Input input = Input.open(new ByteArrayInputStream(text), "trees", ReadOptions.defaults());
    for (Optional<Entry> entry = input.next(); entry.isPresent(); entry = input.next()) {
      trees.add(new Subject("trees", trees.size(), entry.get()));
    }
  }

  private List<ResultRow> answer(String line) {
    Arguments arguments = Arguments.parse(List.of(line.split(" ", -1)));
    Command command = Commands.named(arguments.operands().get(0));
    List<ResultRow> rows = new ArrayList<>();
    new Answerer(command, command.request(arguments.options()), new InlineNames())
        .answer(trees, notes::add)
        .forEachRemaining(rows::add);
    return rows;
  }

  @Test
  void rowsHaveTypedValues() {
    assertThat(answer("heaviest --among A,B,C"))
        .extracting(row -> row.require(Fields.SUM))
        .containsExactly(new BigDecimal(3), new BigDecimal(4));
    assertThat(answer("heaviest --overall"))
        .singleElement()
        .extracting(row -> row.require(Fields.PATH))
        .isEqualTo(List.of("#0", "#1", "B"));
    assertThat(notes).isEmpty();
  }

  @Test
  void factsNeedNoFile() {
    assertThat(answer("count --metadata Oslo --within site"))
        .extracting(row -> row.require(Fields.GROUP))
        .containsExactly("Oslo", "Oslo");
  }

  @Test
  void aNoteComesOnceForAllTrees() {
    assertThat(answer("count --leaves")).hasSize(2);
    assertThat(notes).singleElement().asString().contains("the root has only one branch");
  }

  @Test
  void aWrongNameIsAnErrorAndTheTreesStayUsable() {
    assertThatThrownBy(() -> answer("count --among A,Z"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("'Z'");
    assertThat(answer("count --overall").get(0).require(Fields.TOTAL)).isEqualTo(12);
  }

  /**
   * A set is its names with commas between, and a table has one row, which puts A at the site that
   * the value names.
   */
  private static final class InlineNames implements NameSource {
    @Override
    public boolean has(String value) {
      return value.contains(",");
    }

    @Override
    public NameFile names(Option<?> option, String value) {
      return new NameFile(
          Stream.of(value.split(",", -1)).map(name -> new NameFile.Row(List.of(name), 1)).toList(),
          List.of());
    }

    @Override
    public Supplier<Metadata> metadata(String value) {
      return () -> Metadata.of("table", List.of("id", "site"), List.of(List.of("A", value)));
    }
  }
}
