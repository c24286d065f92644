package dev.bough.io.foreign;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Commands that pipe a foreign file in, with every digit and every row. They name the file, so that
 * they can be pasted, and write none.
 */
final class Conversions {
  /** Stands for the file in a mend. */
  static final String FILE = "{file}";

  static final String PARQUET = piping("duckdb -csv -c \"from 'in.parquet'\"");

  /** The attributes of a shapefile are text, which CSV keeps as it is. */
  static final String SHAPEFILE = piping("ogr2ogr -f CSV /vsistdout/ {file}");

  /** Opened as immutable, a database is never made and gets no journal. */
  private static final String SQLITE =
      "python3 -c \"import json,pathlib,sqlite3,sys;"
          + " d=sqlite3.connect(pathlib.Path(sys.argv[1]).resolve().as_uri()+'?immutable=1',uri=True);"
          + " ";

  /** ogr2ogr and the sqlite3 command would round doubles to 15 digits. */
  static final String GEOPACKAGE =
      "list its layers with: "
          + SQLITE
          + "[print(n) for n,k in d.execute('select name,type from sqlite_master') if k in"
          + " ('table','view') and not n.startswith(('gpkg_','rtree_','sqlite_'))]\" {file}; then "
          + piping(
              SQLITE
                  + "t=d.execute('select * from ['+sys.argv[2]+']'); [print(json.dumps({c[0]:v for"
                  + " c,v in zip(t.description,r) if not isinstance(v,bytes)})) for r in t]\""
                  + " {file} LAYER");

  /** bigWigToBedGraph would round floats to six digits. */
  static final String BIGWIG =
      piping(
          "python3 -c \"import numpy,pyBigWig,sys; w=pyBigWig.open(sys.argv[1]); print('track');"
              + " [print(c,s,e,numpy.float32(v)) for c in w.chroms() for s,e,v in w.intervals(c) or"
              + " ()]\" {file}");

  /** wig2bed would round to six decimals. */
  static final String WIG =
      piping(
          "awk -v OFMT=%.0f '{sub(/\\r"
              + "/,\"\")} /^(track|browser|#)/||!NF{print;next}"
              + " /Step/{v[\"span\"]=v[\"step\"]=1;for(i=2;i<=NF;i++){split($i,p,\"=\");v[p[1]]=p[2]}s=v[\"start\"];next}"
              + " NF>1{s=$1} {print v[\"chrom\"],s-1,s-1+v[\"span\"],$NF;s+=v[\"step\"]}' {file}");

  private Conversions() {}

  /** GDAL looks for layers in one folder of an archive, which the name of its first part shows. */
  static String zippedShapefile(String head) {
    Matcher part =
        Pattern.compile("(?s)PK\u0003\u0004.{26}([\\w./ -]*/)?[^/\0]*?\\.(shp|dbf|prj|cpg|shx)")
            .matcher(head);
    String folder = part.find() && part.group(1) != null ? "/" + shellWord(part.group(1)) : "";
    String layers = "/vsizip/" + FILE + folder;
    return "list its layers with: ogrinfo -ro -q "
        + layers
        + "; then "
        + piping("ogr2ogr -f CSV /vsistdout/ " + layers + " LAYER");
  }

  private static String piping(String command) {
    return "pipe it in with: " + command + " | bough ...";
  }

  /** Returns a mend with the file's name in it. */
  static String about(String file, String mend) {
    return mend.replace(FILE, shellWord(file.startsWith("-") ? "./" + file : file));
  }

  private static String shellWord(String text) {
    return text.matches("[\\w./+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
