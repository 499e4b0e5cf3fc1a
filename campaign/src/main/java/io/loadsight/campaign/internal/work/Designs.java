package io.loadsight.campaign.internal.work;

import io.loadsight.internal.records.SampleRate;
import io.loadsight.loads.EstimatorDesign;
import io.loadsight.loads.SensorSet;
import io.loadsight.signals.Channel;
import io.loadsight.signals.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The estimators of one set of settings, each designed once for all threads. */
final class Designs {
  static final String WIND = "WindEff";
  static final String STATUS = "Status";
  static final String DEVIATION = "_sd";

  private static final int MOST_KEPT = 4;

  private final ProcessingSettings processing;
  private final Optional<Path> cache;
  private final Map<String, EstimatorDesign> kept = new LinkedHashMap<>(MOST_KEPT, 1, true);

  Designs(ProcessingSettings processing, Optional<Path> cache) {
    this.processing = processing;
    this.cache = cache;
  }

  /** Returns the design for a record's sensors, with all the loads that they support. */
  synchronized EstimatorDesign get(SensorSet sensors, double step) {
    double rate = SampleRate.of(step);
    EstimatorDesign design =
        kept.computeIfAbsent(rate + " " + sensors, key -> design(sensors, rate));
    if (kept.size() > MOST_KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return design;
  }

  private EstimatorDesign design(SensorSet sensors, double rate) {
    Layout layout = processing.layout();
    List<Channel> outputs = new ArrayList<>(List.of(Channel.of(STATUS, "")));
    IntStream.range(0, layout.loads().size())
        .filter(layout::isRequired)
        .forEach(i -> outputs.add(layout.loads().get(i).channel()));
    EstimatorDesign.Builder builder =
        EstimatorDesign.of(processing.turbine().orElseThrow(), sensors, rate)
            .outputs(names(outputs));
    cache.ifPresent(builder::cache);
    EstimatorDesign design = builder.build();
    Stream.concat(Stream.of(Channel.of(WIND, "")), layout.loads().stream().map(Load::channel))
        .filter(each -> Channel.indexOf(outputs, each.name()) < 0 && supports(design, each))
        .forEachOrdered(outputs::add);
    // These are not tried one by one, as each try would linearise the whole grid.
    if (!design.method().isCrossCheck()) {
      layout.loads().stream()
          .limit(layout.mainCount())
          .filter(load -> Channel.indexOf(outputs, load.name()) >= 0)
          .forEachOrdered(load -> outputs.add(Channel.of(load.name() + DEVIATION, "")));
    }
    return design.withOutputs(names(outputs));
  }

  private static boolean supports(EstimatorDesign design, Channel channel) {
    try {
      design.withOutputs(List.of(channel.name()));
      return true;
    } catch (InputException unsupported) {
      return false;
    }
  }

  private static List<String> names(List<Channel> channels) {
    return channels.stream().map(Channel::name).toList();
  }
}
