package io.loadsight.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.loadsight.testkit.Browser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MARKUP = "=1+1<i id=x>&amp;<script>";

  @Test
  void namesStayTextInTheBrowserAndInSpreadsheets(@TempDir Path folder) throws Exception {
    Path in = folder.resolve("<b id=y>");
    Path out = folder.resolve("out");
    Path good = in.resolve(MARKUP + ".csv");
    Fixtures.write(good, 0, 60, 10, Fixtures.sine(1000));
    Files.writeString(good, Files.readString(good).replace("WindEff", MARKUP));
    Files.writeString(in.resolve("@" + MARKUP + ".csv"), "Time [s],x\n0,1\n1,2\n");

    Fixtures.recorded().wind(MARKUP).report(true).run(in, out);

    String dom = Browser.dom(out.resolve("report.html"), folder);
    String escaped = "=1+1&lt;i id=x&gt;&amp;amp;&lt;script&gt;";
    assertThat(dom.replaceAll(" alt=\"[^\"]*\"", ""))
        .doesNotContain("<i ", "<b ", "<script")
        .contains("the column " + escaped, ">@" + escaped + ".csv<", ">" + escaped + ".csv<")
        .contains("Coverage", "Loads by wind speed", "Lifetime", "Extremes");
    for (String table : Fixtures.TABLES) {
      for (CSVRecord row : Fixtures.table(out, table)) {
        assertThat(row.toList()).noneMatch(cell -> cell.matches("[=+@].*|-.*[^\\d.e-].*"));
      }
    }
    assertThat(Fixtures.column(out, "windows", "file")).containsExactly("'" + MARKUP + ".csv");
  }
}
