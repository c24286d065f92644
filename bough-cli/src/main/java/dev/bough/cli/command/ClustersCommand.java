package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.CLUSTER;
import static dev.bough.cli.result.Fields.CLUSTERS;
import static dev.bough.cli.result.Fields.FILE;
import static dev.bough.cli.result.Fields.LARGEST;
import static dev.bough.cli.result.Fields.MAX_SUM;
import static dev.bough.cli.result.Fields.NODE;
import static dev.bough.cli.result.Fields.NODE_NUMBER;
import static dev.bough.cli.result.Fields.SIZE;
import static dev.bough.cli.result.Fields.TREE;

import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.plot.ClusterFigure;
import dev.bough.cli.plot.Plot;
import dev.bough.cli.plot.RowsPlot;
import dev.bough.cli.plot.SweepFigure;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Single-linkage clusters at one threshold, or with {@code --sweep} at each. */
final class ClustersCommand extends Command {
  ClustersCommand() {
    super(
        "clusters",
        "Group the nodes that paths within a sum link together.",
        "--among tips --max-sum 0.015 tree.nwk",
        "--among tips --sweep --plot sweep.svg tree.nwk");
  }

  @Override
  Set<Section> sections() {
    return Set.of();
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(
        Options.MAX_SUM,
        Options.MIN_WEIGHT,
        Options.MAX_WEIGHT,
        Options.LEAVES,
        Options.AMONG,
        Options.SWEEP,
        Options.PLOT);
  }

  @Override
  public List<Field<?>> fields(Request request) {
    return request.has(Options.SWEEP)
        ? List.of(FILE, TREE, MAX_SUM, CLUSTERS, LARGEST)
        : List.of(FILE, TREE, NODE, CLUSTER, SIZE);
  }

  @Override
  void checkOwnOptions(Request request) {
    if (!request.has(Options.MAX_SUM) && !request.has(Options.SWEEP)) {
      throw new UsageException(
          "clusters needs a threshold; give --max-sum X, or --sweep to choose one");
    }
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    if (request.has(Options.SWEEP)) {
      return scope.paths().merges().stream()
          .map(
              merge ->
                  new ResultRow(scope.subject())
                      .with(MAX_SUM, merge.maxSum())
                      .with(CLUSTERS, merge.clusters())
                      .with(LARGEST, merge.largest()))
          .iterator();
    }
    return scope.paths().clusters().stream()
        .map(
            member ->
                new ResultRow(scope.subject())
                    .with(NODE, scope.tree().nodeName(member.node()))
                    .with(CLUSTER, member.cluster())
                    .with(SIZE, member.size())
                    .with(NODE_NUMBER, member.node()))
        .iterator();
  }

  @Override
  public Plot picture(Request request) {
    return new RowsPlot(
        request, request.has(Options.SWEEP) ? new SweepFigure() : new ClusterFigure());
  }
}
