package dev.bough.cli.args;

import dev.bough.Goal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What to do with each tree or sequence. */
public enum Command {
  LONGEST(
      Goal.LONGEST,
      "the path of greatest length",
      "bough longest --min-sum 0.5 --max-sum 1.2 tree.nwk",
      "bough longest --weight loss_w --length km --max-sum 900 --start substation feeder.csv",
      "bough longest --min-mean 0.6 --min-length 200 --all --format bed genome.fa.gz"),
  SHORTEST(
      Goal.SHORTEST,
      "the path of least length",
      "bough shortest --min-sum 1000 --weight loss_w feeder.csv",
      "bough shortest --min-sum 200 --series rain_mm weather.csv"),
  HEAVIEST(
      Goal.HEAVIEST,
      "the path of greatest sum",
      "bough heaviest --leaves neuron.swc",
      "bough heaviest --each --reverse --weight km river.csv",
      "bough heaviest --max-length 1000 --top 10 coverage.bedgraph"),
  LIGHTEST(
      Goal.LIGHTEST,
      "the path of least sum",
      "bough lightest --leaves --top 3 tree.nwk",
      "bough lightest --each --starts mine.txt --ends references.txt tree.nwk"),
  DENSEST(
      Goal.DENSEST,
      "the path of greatest mean (sum per length)",
      "bough densest --weight drop_m --length km --min-length 5 --directed river.csv",
      "bough densest --min-length 14 --series temp_max weather.csv"),
  SPARSEST(Goal.SPARSEST, "the path of least mean", "bough sparsest --min-length 500 genome.fa"),
  COUNT(
      null,
      "how many paths there are",
      "bough count --leaves --max-sum 0.1 tree.nwk",
      "bough count --max-length 3 --overall posterior.trees"),
  LIST(
      null,
      "every path that counts",
      "bough list --among tips --max-sum 0.015 tree.nwk",
      "bough list --pairs pairs.csv tree.nwk"),
  SUMMARY(
      null,
      "the count, mean, range and quantiles of the paths' sums",
      "bough summary --among tips tree.nwk",
      "bough summary --starts root --ends tips --quantiles 0.05,0.5,0.95 tree.nwk"),
  HISTOGRAM(
      null,
      "how many paths have their sum in each bin",
      "bough histogram --among tips --plot distances.svg tree.nwk"),
  CLUSTERS(
      null,
      "the groups of nodes that paths within a sum link together",
      "bough clusters --among tips --max-sum 0.015 tree.nwk",
      "bough clusters --among tips --sweep --plot sweep.svg tree.nwk"),
  INFO(
      null,
      "how a file was understood, and the ranges that bounds could take",
      "bough info tree.nwk",
      "bough info --weight drop_m --length km river.csv");

  private final @Nullable Goal goal;
  private final String summary;
  private final String examples;

  Command(@Nullable Goal goal, String summary, String... examples) {
    this.goal = goal;
    this.summary = summary;
    this.examples = String.join("\n  ", examples);
  }

  /** Returns what a search looks for, or null if the command picks no path. */
  public @Nullable Goal goal() {
    return goal;
  }

  /** Tells whether it speaks of all the paths of a tree together, and so takes no sequence. */
  public boolean isOfManyPaths() {
    return goal == null && this != COUNT && this != INFO;
  }

  /** Returns the word that is typed. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String summary() {
    return summary;
  }

  String examples() {
    return examples;
  }
}
