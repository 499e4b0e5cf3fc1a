package io.loadsight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void progressGivesTheTimeLeftAndIsQuietWithoutATerminal() {
    for (boolean terminal : new boolean[] {true, false}) {
      StringWriter text = new StringWriter();
      AtomicLong seconds = new AtomicLong();
      ProgressBar bar =
          new ProgressBar(new PrintWriter(text), terminal, () -> seconds.get() * 1_000_000_000);
      bar.started(4, 400);
      for (int i = 0; i < 4; i++) {
        seconds.addAndGet(20);
        bar.finished("record", 100);
      }
      if (terminal) {
        assertThat(text.toString()).contains("\r[#######---", "1 of 4 records, 0:01:00 left");
      } else {
        assertThat(text.toString().lines())
            .containsExactly("2 of 4 records, 0:00:40 left", "4 of 4 records in 0:01:20");
      }
    }
  }
}
