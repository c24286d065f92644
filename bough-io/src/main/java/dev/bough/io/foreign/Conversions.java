package dev.bough.io.foreign;

/** Commands that pipe a foreign format in, with every digit and every row. */
final class Conversions {
  static final String PARQUET = piping("duckdb -csv -c \"from 'in.parquet'\"");

  /** The attributes of a shapefile are text, which CSV keeps as it is. */
  static final String SHAPEFILE = piping("ogr2ogr -f CSV /vsistdout/ in.shp");

  static final String ZIPPED_SHAPEFILE = piping("ogr2ogr -f CSV /vsistdout/ /vsizip/in.zip");

  /** ogr2ogr and the sqlite3 command would round doubles to 15 digits. */
  static final String GEOPACKAGE =
      piping(
          "python3 -c \"import json,sqlite3; t=sqlite3.connect('in.gpkg').execute('select * from"
              + " LAYER'); [print(json.dumps({c[0]:v for c,v in zip(t.description,r) if"
              + " type(v)!=bytes})) for r in t]\"");

  /** bigWigToBedGraph would round floats to six digits. */
  static final String BIGWIG =
      piping(
          "python3 -c \"import numpy,pyBigWig; w=pyBigWig.open('in.bw'); print('track');"
              + " [print(c,s,e,numpy.float32(v)) for c in w.chroms() for s,e,v in w.intervals(c) or"
              + " ()]\"");

  /** wig2bed would round to six decimals. */
  static final String WIG =
      piping(
          "awk -v OFMT=%.0f '{sub(/\\r"
              + "/,\"\")} /^(track|browser|#)/||!NF{print;next}"
              + " /Step/{v[\"span\"]=v[\"step\"]=1;for(i=2;i<=NF;i++){split($i,p,\"=\");v[p[1]]=p[2]}s=v[\"start\"];next}"
              + " NF>1{s=$1} {print v[\"chrom\"],s-1,s-1+v[\"span\"],$NF;s+=v[\"step\"]}' in.wig");

  private Conversions() {}

  private static String piping(String command) {
    return "pipe it in with: " + command + " | bough ...";
  }
}
