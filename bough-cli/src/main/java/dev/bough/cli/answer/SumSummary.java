package dev.bough.cli.answer;

import static java.util.Objects.requireNonNullElse;

import dev.bough.Distribution;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.UsageException;
import dev.bough.cli.args.Words;
import dev.bough.io.Messages;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The command {@code summary}. */
final class SumSummary implements Asker {
  private static final String QUARTILES = "0.25,0.5,0.75";

  private final List<BigDecimal> fractions;

  SumSummary(Words words) {
    Set<BigDecimal> rising = new TreeSet<>();
    for (String text : requireNonNullElse(words.text(Option.QUANTILES), QUARTILES).split(",", -1)) {
      BigDecimal fraction = Words.number(Option.QUANTILES, text.strip());
      if (fraction.signum() < 0 || fraction.compareTo(BigDecimal.ONE) > 0) {
        throw new UsageException(
            "--quantiles: "
                + Messages.quote(text)
                + " is not from 0 to 1; write fractions, as in 0.05,0.5");
      }
      rising.add(fraction.stripTrailingZeros());
    }
    fractions = List.copyOf(rising);
  }

  @Override
  public List<String> columns() {
    return List.of("count", "mean", "min", "max", "quantiles");
  }

  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    Distribution sums = scope.paths().sums().orElse(null);
    if (sums == null) {
      return List.of(Answer.Cells.of(scope.subject(), 0)).iterator();
    }
    Map<String, BigDecimal> quantiles = new LinkedHashMap<>();
    for (BigDecimal quantile : sums.quantiles(fractions)) {
      quantiles.put(fractions.get(quantiles.size()).toPlainString(), quantile);
    }
    return List.of(
            Answer.Cells.of(
                scope.subject(), sums.count(), sums.mean(), sums.min(), sums.max(), quantiles))
        .iterator();
  }
}
