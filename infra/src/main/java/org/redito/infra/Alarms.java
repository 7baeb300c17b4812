package org.redito.infra;

import software.amazon.awscdk.Duration;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.services.cloudwatch.Alarm;
import software.amazon.awscdk.services.cloudwatch.Metric;
import software.amazon.awscdk.services.cloudwatch.TreatMissingData;
import software.amazon.awscdk.services.cloudwatch.actions.SnsAction;
import software.amazon.awscdk.services.logs.FilterPattern;
import software.amazon.awscdk.services.logs.MetricFilter;
import software.amazon.awscdk.services.sns.Topic;
import software.amazon.awscdk.services.sns.subscriptions.EmailSubscription;

/** Alarms on errors and on stale tables, all sent to one topic. */
record Alarms(Stack stack, Topic topic) {
    private static final String NAMESPACE = "Redito";

    static void addTo(Stack stack, Options options, Backend backend) {
        Alarms alarms = new Alarms(stack, Topic.Builder.create(stack, "Alerts").build());
        options.alarmEmail().map(EmailSubscription::new).ifPresent(alarms.topic::addSubscription);
        MetricFilter storeTrouble = MetricFilter.Builder.create(stack, "StoreTroubleLines")
                .logGroup(backend.site().getLogGroup())
                .filterPattern(FilterPattern.allTerms("last good table"))
                .metricNamespace(NAMESPACE)
                .metricName("StoreTrouble")
                .build();
        alarms.add(
                "SiteErrors",
                "The site's function failed",
                backend.site().metricErrors(),
                TreatMissingData.NOT_BREACHING);
        alarms.add(
                "ApiErrors",
                "The API answered with a 5xx",
                backend.api().metricServerError(),
                TreatMissingData.NOT_BREACHING);
        alarms.add(
                "StoreTrouble",
                "The site cannot read the bucket, or found a broken table",
                storeTrouble.metric(),
                TreatMissingData.NOT_BREACHING);
        alarms.add(
                "SyncErrors",
                "A publisher could not be synced; see the function's log",
                backend.sync().metricErrors(),
                TreatMissingData.NOT_BREACHING);
        // The sync function reports this on every run, so silence means that it has stopped.
        alarms.add(
                "StaleTables",
                "A table is stale, or sync has not run for 12 hours",
                Metric.Builder.create()
                        .namespace(NAMESPACE)
                        .metricName("StaleTables")
                        .statistic("Minimum")
                        .period(Duration.hours(12))
                        .build(),
                TreatMissingData.BREACHING);
    }

    private void add(String id, String meaning, Metric metric, TreatMissingData silence) {
        Alarm.Builder.create(stack, id)
                .alarmDescription(meaning)
                .metric(metric)
                .threshold(1)
                .evaluationPeriods(1)
                .treatMissingData(silence)
                .build()
                .addAlarmAction(new SnsAction(topic));
    }
}
