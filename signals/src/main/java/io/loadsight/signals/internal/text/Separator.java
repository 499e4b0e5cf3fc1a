package io.loadsight.signals.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between cells, in the order of trying: a later one may occur inside cells. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANKS(' ');

  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*+)\"|(\\([^()]*+\\)|\\[[^\\[\\]]*+])|[^\\s(\\[]++|\\S++");

  final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /** Splits a line into cells without their quotes and padding. */
  List<String> split(String line) {
    String text = line.replace('\u00A0', ' ').replace('\u202F', ' ');
    if (this == BLANKS) {
      return words(text);
    }
    return text.indexOf('"') < 0 ? unquoted(text) : quoted(text);
  }

  /** Most lines have no quotes, and starting a CSV parser costs far more than splitting one. */
  private List<String> unquoted(String text) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int found = text.indexOf(symbol, from);
      int to = found < 0 ? text.length() : found;
      cells.add(text.substring(from, to).strip());
      from = to + 1;
    }
    return cells;
  }

  List<String> quoted(String text) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(symbol)
            .setIgnoreSurroundingSpaces(true)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.stream().limit(1).flatMap(row -> row.stream().map(String::strip)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Splits at blanks, keeping a bracketed unit whole and with the name before it. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    boolean afterName = false;
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      boolean bracketed = word.group(2) != null;
      if (bracketed && afterName) {
        words.add(words.remove(words.size() - 1) + " " + word.group());
      } else {
        words.add(word.group(1) != null ? word.group(1).strip() : word.group());
      }
      afterName = !bracketed;
    }
    return words;
  }
}
