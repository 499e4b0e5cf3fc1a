package io.loadsight.fleet;

import io.loadsight.campaign.CampaignResult;
import io.loadsight.campaign.internal.Job;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;

/** One turbine's campaign on the driver, with every setting checked. */
record Plan(Brief brief, Job job, Predicate<String> wanted) {
  static Plan of(FleetFile fleet, String name, Configuration hadoop) {
    Brief brief = Brief.gather(fleet, name, hadoop);
    return new Plan(brief, brief.job(hadoop), brief.wanted());
  }

  CampaignResult run(JavaSparkContext spark) {
    for (String warning : job.worker().recipe().turbine().warnings()) {
      System.err.println(brief.name() + ": warning: " + warning);
    }
    spark.setJobDescription(brief.name());
    return job.run(new SparkCrew(spark, brief), wanted);
  }
}
