package dev.bough.cli.option;

/** The rules by which nodes form clusters. */
public enum ClusterMethod {
  SINGLE,
  CLADE,
  DIAMETER
}
