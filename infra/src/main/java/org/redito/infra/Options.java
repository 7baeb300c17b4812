package org.redito.infra;

import java.util.Optional;
import java.util.function.Function;

/**
 * The stack's parameters, each given as {@code -c name=value}. They are context and not CloudFormation parameters,
 * because a changed setting must publish a new function version, and only a change seen at synthesis does.
 *
 * @param operatorRoleArn a role that may write tables too, for imports
 */
record Options(
        String embedOrigins,
        Optional<Domain> domain,
        Optional<String> alarmEmail,
        Optional<String> operatorRoleArn,
        int requestsPerSecond) {
    private static final String ORIGIN = "(\\*|self|https?://(\\*\\.)?[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*(:\\d{1,5})?/?)";

    record Domain(String name, String certificateArn) {}

    static Options from(Function<String, Optional<String>> context) {
        String origins = context.apply("embedOrigins").orElse("self");
        if (!origins.matches(ORIGIN + "(, ?" + ORIGIN + ")*")) {
            throw new IllegalArgumentException(
                    "embedOrigins must list origins such as https://www.banco.example, or self, or *");
        }
        Optional<Domain> domain = context.apply("domainName")
                .map(name -> new Domain(
                        name,
                        context.apply("certificateArn")
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "domainName needs certificateArn, of a certificate in us-east-1"))));
        return new Options(
                origins,
                domain,
                context.apply("alarmEmail"),
                context.apply("operatorRoleArn"),
                context.apply("requestsPerSecond").map(Integer::parseInt).orElse(100));
    }
}
