package jp.kenshin.tests.imports;

/** Writes the grid operator's confirmed usage, for a reading on 3 May 2025. */
final class GridXml {
  private GridXml() {}

  static String name(int revision) {
    return "W5122020250503%02d00000".formatted(revision);
  }

  static String tag(String name, Object content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }

  static String message(String... points) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<SBD-MSG xmlns=\"urn:example\"><JPMGRP><JPTRM>"
        + tag("JP06401", "202505")
        + tag("JPM00010", String.join("\n", points))
        + "</JPTRM></JPMGRP></SBD-MSG>";
  }

  static String point(String number, int supply, String... parts) {
    return tag(
        "JPMR00010",
        tag("JP06400", number)
            + tag("JP06120", "髙橋 太郎")
            + tag("JP09999", "?")
            + tag("JP06404", supply)
            + String.join("", parts));
  }

  /** A day of May whose first half-hours have these kWh, listed backwards. */
  static String day(int dayOfMay, int halfHours, String whole, String share) {
    StringBuilder values = new StringBuilder();
    for (int code = halfHours; code >= 1; code--) {
      values.append(
          tag(
              "JPMR00014",
              tag("JP06219", "%02d".formatted(code))
                  + tag("JP06424", whole)
                  + tag("JP06425", share)));
    }
    return tag(
        "JPM00013",
        tag("JPMR00013", tag("JP06423", 20250500 + dayOfMay) + tag("JPM00014", values)));
  }

  /** 1 and 2 May, whole. */
  static String period(String number, String kwh, int total) {
    return point(
        number,
        1,
        tag("JP06405", 0),
        tag("JP06426", total),
        day(1, 48, kwh, ""),
        day(2, 48, kwh, ""));
  }
}
