package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.CLUSTER;
import static dev.bough.cli.result.Fields.CLUSTERS;
import static dev.bough.cli.result.Fields.LARGEST;
import static dev.bough.cli.result.Fields.MAX_SUM;
import static dev.bough.cli.result.Fields.NODE;
import static dev.bough.cli.result.Fields.NODE_NUMBER;
import static dev.bough.cli.result.Fields.SIZE;

import dev.bough.PathSet;
import dev.bough.cli.option.ClusterMethod;
import dev.bough.cli.option.JobSize;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.plot.ClusterFigure;
import dev.bough.cli.plot.Plot;
import dev.bough.cli.plot.RowsPlot;
import dev.bough.cli.plot.SweepFigure;
import dev.bough.cli.result.DeferredRows;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Clusters at one threshold, or with {@code --sweep} at each. */
final class ClustersCommand extends Command {
  ClustersCommand() {
    super(
        "clusters",
        "Group the nodes that lie close together.",
        "--among tips --max-sum 0.015 tree.nwk",
        "--among tips --method clade --max-sum 0.045 --min-support 0.9 tree.nwk",
        "--among tips --sweep --plot sweep.svg tree.nwk");
  }

  @Override
  Set<Section> sections() {
    return Set.of();
  }

  @Override
  public JobSize jobSize() {
    return JobSize.FEW_PASSES;
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(
        Options.MAX_SUM,
        Options.MIN_WEIGHT,
        Options.MAX_WEIGHT,
        Options.ABOVE,
        Options.BELOW,
        Options.LEAVES,
        Options.AMONG,
        Options.METADATA,
        Options.METHOD,
        Options.MIN_SUPPORT,
        Options.SWEEP,
        Options.PLOT);
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return request.has(Options.SWEEP)
        ? List.of(MAX_SUM, CLUSTERS, LARGEST)
        : List.of(NODE, CLUSTER, SIZE);
  }

  @Override
  void checkOwnOptions(Request request) {
    if (!request.has(Options.MAX_SUM) && !request.has(Options.SWEEP)) {
      throw new UsageException(
          "clusters needs a threshold; give --max-sum X, or --sweep to choose one");
    }
    ClusterMethod method = method(request);
    if (request.has(Options.MIN_SUPPORT) && method != ClusterMethod.CLADE) {
      throw new UsageException("--min-support is for clades; add --method clade");
    }
    if (request.has(Options.SWEEP) && method == ClusterMethod.DIAMETER) {
      throw new UsageException(
          "--sweep does not serve --method diameter, whose clusters do not just merge as the"
              + " threshold grows; use clade or single");
    }
    if (method != ClusterMethod.SINGLE && request.hasBoundBesides(Options.MAX_SUM)) {
      throw new UsageException(
          "bounds on weights, such as --min-weight and --max-weight, serve only --method single;"
              + " leave them out");
    }
  }

  private static ClusterMethod method(Request request) {
    return request.get(Options.METHOD, ClusterMethod.SINGLE);
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    try {
      return request.has(Options.SWEEP) ? sweep(request, scope) : members(request, scope);
    } catch (IllegalArgumentException negativeWeight) {
      throw new UsageException(
          Wording.origin(scope.subject())
              + ": --method "
              + request.texts(Options.METHOD).get(0)
              + " needs distances, but an edge has a negative weight; set such weights to 0, or use"
              + " --method single");
    }
  }

  private static Iterator<ResultRow> sweep(Request request, Scope scope) {
    List<PathSet.Merge> merges =
        method(request) == ClusterMethod.CLADE
            ? scope.paths().cladeMerges(eligible(request, scope))
            : scope.paths().merges();
    return DeferredRows.of(
        merges,
        merge ->
            scope
                .row()
                .with(MAX_SUM, merge.maxSum())
                .with(CLUSTERS, merge.clusters())
                .with(LARGEST, merge.largest()));
  }

  private static Iterator<ResultRow> members(Request request, Scope scope) {
    List<PathSet.Member<Integer>> members =
        switch (method(request)) {
          case SINGLE -> scope.paths().clusters();
          case CLADE -> scope.paths().cladeClusters(eligible(request, scope));
          case DIAMETER -> scope.paths().diameterClusters();
        };
    return DeferredRows.of(
        members,
        member ->
            scope
                .row(NODE, member.node())
                .with(CLUSTER, member.cluster())
                .with(SIZE, member.size())
                .with(NODE_NUMBER, member.node()));
  }

  private static Predicate<Integer> eligible(Request request, Scope scope) {
    BigDecimal least = request.get(Options.MIN_SUPPORT);
    return node -> least == null || CladeSupport.reaches(scope.tree(), node, least);
  }

  @Override
  public List<String> notes(Request request, Scope scope) {
    BigDecimal least = request.get(Options.MIN_SUPPORT);
    return least == null ? List.of() : CladeSupport.check(scope, least);
  }

  @Override
  public Plot picture(Request request) {
    return new RowsPlot(
        request, request.has(Options.SWEEP) ? new SweepFigure() : new ClusterFigure());
  }
}
