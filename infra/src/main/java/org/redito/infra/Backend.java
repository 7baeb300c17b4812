package org.redito.infra;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.aws_apigatewayv2_integrations.HttpLambdaIntegration;
import software.amazon.awscdk.services.apigatewayv2.HttpApi;
import software.amazon.awscdk.services.apigatewayv2.HttpStageOptions;
import software.amazon.awscdk.services.apigatewayv2.ThrottleSettings;
import software.amazon.awscdk.services.events.Rule;
import software.amazon.awscdk.services.events.Schedule;
import software.amazon.awscdk.services.events.targets.LambdaFunction;
import software.amazon.awscdk.services.iam.AnyPrincipal;
import software.amazon.awscdk.services.iam.Effect;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.lambda.Architecture;
import software.amazon.awscdk.services.lambda.Code;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.lambda.Runtime;
import software.amazon.awscdk.services.lambda.SnapStartConf;
import software.amazon.awscdk.services.logs.LogGroup;
import software.amazon.awscdk.services.logs.RetentionDays;
import software.amazon.awscdk.services.s3.BlockPublicAccess;
import software.amazon.awscdk.services.s3.Bucket;
import software.amazon.awscdk.services.s3.LifecycleRule;
import software.amazon.awscdk.services.secretsmanager.Secret;

/** The rates bucket, the public function that reads it behind an HTTP API, and the scheduled one that writes it. */
record Backend(HttpApi api, Function site, Function sync, Secret token, String ratesStore) {

    static Backend addTo(Stack stack, Options options, Path zip) {
        Bucket rates = Bucket.Builder.create(stack, "Rates")
                .blockPublicAccess(BlockPublicAccess.BLOCK_ALL)
                .enforceSsl(true)
                .versioned(true)
                .lifecycleRules(List.of(LifecycleRule.builder()
                        .noncurrentVersionExpiration(Duration.days(90))
                        .build()))
                .build();
        String store = rates.s3UrlForObject("tables");
        Code code = Code.fromAsset(zip.toString());

        // 1769 MB is one whole processor.
        Function site = function(stack, "Site", code)
                .handler("io.quarkus.amazon.lambda.runtime.QuarkusStreamHandler::handleRequest")
                .memorySize(1769)
                .timeout(Duration.seconds(25))
                .snapStart(SnapStartConf.ON_PUBLISHED_VERSIONS)
                .environment(
                        new TreeMap<>(Map.of("REDITO_RATES", store, "REDITO_EMBED_ORIGINS", options.embedOrigins())))
                .build();
        rates.grantRead(site);
        HttpApi api = HttpApi.Builder.create(stack, "Api")
                .createDefaultStage(false)
                .defaultIntegration(new HttpLambdaIntegration("Site", site.addAlias("live")))
                .build();
        // No access log: result URLs hold amounts.
        api.addStage(
                "Live",
                HttpStageOptions.builder()
                        .autoDeploy(true)
                        .throttle(ThrottleSettings.builder()
                                .rateLimit(options.requestsPerSecond())
                                .burstLimit(2 * options.requestsPerSecond())
                                .build())
                        .build());

        Secret token = Secret.Builder.create(stack, "BanxicoToken")
                .description("Replace this value with a token of Banxico's SIE API")
                .build();
        Function sync = function(stack, "Sync", code)
                .handler("org.redito.rates.sync.SyncFunction::handle")
                .memorySize(1024)
                .timeout(Duration.minutes(15))
                .retryAttempts(0)
                .environment(new TreeMap<>(
                        Map.of("REDITO_RATES", store, "REDITO_BANXICO_TOKEN_SECRET", token.getSecretArn())))
                .build();
        token.grantRead(sync);
        rates.grantRead(sync);
        rates.grantPut(sync);
        rates.addToResourcePolicy(onlyWriters(
                rates,
                Stream.concat(
                                Stream.of(requireNonNull(sync.getRole()).getRoleArn()),
                                options.operatorRoleArn().stream())
                        .toList()));
        Rule.Builder.create(stack, "SyncSchedule")
                .schedule(Schedule.rate(Duration.hours(3)))
                .targets(List.of(new LambdaFunction(sync)))
                .build();
        return new Backend(api, site, sync, token, store);
    }

    private static Function.Builder function(Stack stack, String name, Code code) {
        return Function.Builder.create(stack, name)
                .code(code)
                .runtime(Runtime.JAVA_17)
                .architecture(Architecture.ARM_64)
                .logGroup(LogGroup.Builder.create(stack, name + "Logs")
                        .retention(RetentionDays.ONE_MONTH)
                        .removalPolicy(RemovalPolicy.DESTROY)
                        .build());
    }

    /** Holds even against an administrator, who could otherwise change a figure without the import's checks. */
    private static PolicyStatement onlyWriters(Bucket rates, List<String> roleArns) {
        return PolicyStatement.Builder.create()
                .sid("OnlyWriters")
                .effect(Effect.DENY)
                .principals(List.of(new AnyPrincipal()))
                .actions(List.of("s3:PutObject", "s3:DeleteObject", "s3:DeleteObjectVersion"))
                .resources(List.of(rates.arnForObjects("*")))
                .conditions(Map.of("ArnNotEquals", Map.of("aws:PrincipalArn", roleArns)))
                .build();
    }
}
