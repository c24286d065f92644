package dev.bough.io.sniff;

import dev.bough.io.columns.ColumnNames;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The words that tell what a column or row is, in the languages of Bough's users. */
enum Vocabulary {
  IDS("id no nr num nummer number index idx key code row fid uid"),
  /** Words that end in "id" and are none. */
  NOT_IDS(
      "acid amid arid avoid bid centroid euclid fluid geoid grid humid hybrid invalid laid lipid"
          + " liquid mid paid rapid rigid sigmoid solid unpaid valid void"),
  LENGTHS(
      "len leng dist distanz distancia entfernung longueur longitud lunghezza comprimento lengte"),
  /** These name a length alone, but not in drop_m. */
  LENGTH_UNITS("km meter meters metre metres kilometers kilometres ft feet mi miles"),
  MEASURES(
      "weight weights w wt l m cost kosten value score capacity flow duration minutes seconds"
          + " secs"),
  /** Words for when or where something is, which come in pairs as ends do. */
  PLACES(
      "x y z lat lon lng long latitude longitude date time year day month elev elevation invert"
          + " level depth measure meas chainage"),
  TIMES("date datum year jahr yr day month time timestamp datetime"),
  YEARS("year yr yyyy jahr annee ann\u00e9e ano a\u00f1o anno"),
  QUARTERS("quarter qtr quartal"),
  WEEKS("week wk woche kw semaine semana"),
  MONTHS("month mon mo monat mois mes mese"),
  DAYS("day dy dd dom tag jour dia d\u00eda giorno"),
  DAYS_OF_YEAR("doy yday jday dayofyear julian julianday"),
  HOURS("hour hr hh hhmm stunde heure hora"),
  MINUTES("minute min minuto"),
  SECONDS("second sec ss sekunde"),
  PARENTS("parent father mother ancestor predecessor manager mgr boss supervisor reports"),
  /** Words for the node that a row's own leads to. */
  SUCCESSORS("next nextdown down downstream ds to"),
  CHROMOSOMES(
      "chr chrom chromosom chromosome cromosoma chrm chromname chrname contig scaffold seqid"
          + " seqname seqnames rname"),
  /** These may name chromosomes, or number edges. */
  SEQUENCES("seq sequence ref reference"),
  TOTALS("total totals grandtotal subtotal sum summe gesamt gesamtsumme somme totale totaal"),
  AVERAGES("average averages avg mean median mittelwert durchschnitt moyenne promedio"),
  /** Rows that sum up are called so, but people and periods are too. */
  STATISTICS("max min maximum minimum count all overall annual year ytd std stdev sd"),
  UNITS(
      "um \u00b5m \u03bcm mm cm km in inch inches ft mi m2 m3 km2 bp kg mg ml sec secs min hours"
          + " days deg degc degf degrees celsius kelvin pa hpa kpa mbar psi kw kwh mw mwh kva kvar"
          + " mva mvar volts mv kv ka ohm ohms pu ppm ppb cfs pct percent usd eur gbp chf count"
          + " counts unit units unitless int integer float double number numeric real decimal dbl"
          + " num smp avg tot");

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> words;

  Vocabulary(String words) {
    this.words = Set.of(words.split(" ", -1));
  }

  /** Tells whether a name is one of the words, but for its case and punctuation. */
  boolean has(String name) {
    return words.contains(ColumnNames.key(name));
  }

  /** Tells whether one of the words stands in a name. */
  boolean occursIn(String name) {
    return !Collections.disjoint(ColumnNames.words(name), words);
  }

  /** Tells whether a name is like id, Line No, edge_id or OBJECTID. */
  static boolean namesAnId(String name) {
    List<String> words = ColumnNames.words(name);
    String last = words.isEmpty() ? name : words.get(words.size() - 1);
    boolean endsAsOne =
        IDS.has(last) || last.equals("#") || (last.endsWith("id") && !NOT_IDS.has(last));
    return endsAsOne || (words.size() > 1 && words.get(0).equals("id"));
  }

  /** Tells whether a name is like LENGTHKM, Shape_Leng or km, but not like cost_per_length. */
  static boolean namesALength(String name) {
    String key = ColumnNames.key(name);
    boolean named = LENGTHS.occursIn(name) || LENGTH_UNITS.has(name);
    for (String stem : List.of("length", "distance", "laenge", "l\u00e4nge")) {
      named |= key.contains(stem);
    }
    return named && !namesAnId(name) && !ColumnNames.words(name).contains("per");
  }

  /** Tells whether a name is like length, Cost or drop_m. */
  static boolean namesAMeasure(String name) {
    return !namesAnId(name)
        && (MEASURES.occursIn(name) || LENGTH_UNITS.occursIn(name) || namesALength(name));
  }

  /** Tells whether a name is like pos, chromStart or begin. */
  static boolean namesAPosition(String name) {
    return hasAffix(name, "start")
        || hasAffix(name, "pos")
        || List.of("begin", "locus", "bp", "coord", "coordinate").contains(ColumnNames.key(name));
  }

  static boolean namesAnIntervalEnd(String name) {
    return hasAffix(name, "end") || ColumnNames.key(name).equals("stop");
  }

  private static boolean hasAffix(String name, String affix) {
    String key = ColumnNames.key(name);
    return key.startsWith(affix) || key.endsWith(affix);
  }
}
