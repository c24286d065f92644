package dev.bough.io.time;

import java.util.Locale;

/** How to read a date of three numbers that does not start with a whole year. */
enum DateOrder {
  DMY("the day first"),
  MDY("the month first"),
  YMD("the year first");

  final String meaning;

  DateOrder(String meaning) {
    this.meaning = meaning;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the advice for dates that could be in this order or in another. */
  String adviceBeside(DateOrder rival) {
    return "give --date-order " + word() + " or --date-order " + rival.word();
  }
}
