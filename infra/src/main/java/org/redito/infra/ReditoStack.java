package org.redito.infra;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import software.amazon.awscdk.App;
import software.amazon.awscdk.CfnOutput;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.services.cloudfront.Distribution;

/** The whole stack, from its three parts. */
final class ReditoStack {
    private ReditoStack() {}

    static Stack addTo(App app, Options options, Path zip, WebFiles web) {
        Stack stack = Stack.Builder.create(app, "Redito")
                .stackName(options.stackName())
                .build();
        Backend backend = Backend.addTo(stack, options, zip);
        Distribution edge = Edge.addTo(stack, options, backend.api(), web);
        Alarms.addTo(stack, options, backend);
        new TreeMap<>(Map.of(
                        "Url",
                                "https://"
                                        + options.domain()
                                                .map(Options.Domain::name)
                                                .orElse(edge.getDistributionDomainName()),
                        "CloudFrontDomain", edge.getDistributionDomainName(),
                        "RatesStore", backend.ratesStore(),
                        "BanxicoTokenSecret", backend.token().getSecretArn(),
                        "SyncFunctionName", backend.sync().getFunctionName()))
                .forEach((name, value) ->
                        CfnOutput.Builder.create(stack, name).value(value).build());
        return stack;
    }
}
