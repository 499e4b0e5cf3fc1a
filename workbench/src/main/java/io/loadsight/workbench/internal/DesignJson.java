package io.loadsight.workbench.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.loadsight.observers.KalmanDesign;
import io.loadsight.observers.Observability;
import io.loadsight.observers.Observability.Mode;
import io.loadsight.observers.ObserverDesign;
import io.loadsight.observers.Pole;
import io.loadsight.observers.PolePlacement;
import io.loadsight.observers.StateSpace;
import java.util.List;
import java.util.Optional;

/** The keys that every form of {@code design --json} has. */
public final class DesignJson {
  private DesignJson() {}

  /** Returns what the outputs reveal and, given a design, its gains and poles. */
  public static ObjectNode of(
      StateSpace system, Observability observability, Optional<ObserverDesign> observer) {
    ObjectNode json = Json.object();
    json.put("observable", observability.dimension());
    json.put("detectable", observability.isDetectable());
    json.put("dt", system.dt());
    system.states().forEach(json.putArray("states")::add);
    system.outputs().forEach(json.putArray("outputs")::add);
    ArrayNode modes = json.putArray("modes");
    for (Mode mode : observability.modes()) {
      ObjectNode item = modes.addObject();
      item.set("pole", Json.list(mode.pole().re(), mode.pole().im()));
      item.put("frequency_hz", mode.frequencyHz());
      item.put("damping_ratio", mode.dampingRatio());
      item.put("observable", mode.observable());
      item.put("strength", mode.strength());
      mode.states().forEach(item.putArray("states")::add);
    }
    observer.ifPresent(design -> add(json, design));
    return json;
  }

  private static void add(ObjectNode json, ObserverDesign design) {
    json.set("poles", pairs(design.poles()));
    if (design instanceof KalmanDesign kalman) {
      json.set("gain", Json.rows(kalman.filterGain()));
      json.set("predictor_gain", Json.rows(kalman.predictorGain()));
      json.set("covariance", Json.rows(kalman.covariance()));
      json.set("innovation_covariance", Json.rows(kalman.innovationCovariance()));
    } else if (design instanceof PolePlacement placement) {
      json.set("gain", Json.rows(placement.predictorGain()));
      json.set("requested_poles", pairs(placement.requested()));
      json.put("pole_error", placement.error());
    }
  }

  /** Returns poles as [re, im] pairs. */
  public static ArrayNode pairs(List<Pole> poles) {
    ArrayNode pairs = Json.list();
    poles.forEach(pole -> pairs.add(Json.list(pole.re(), pole.im())));
    return pairs;
  }
}
