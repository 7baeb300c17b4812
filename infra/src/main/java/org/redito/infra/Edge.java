package org.redito.infra;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.services.apigatewayv2.HttpApi;
import software.amazon.awscdk.services.certificatemanager.Certificate;
import software.amazon.awscdk.services.cloudfront.AllowedMethods;
import software.amazon.awscdk.services.cloudfront.BehaviorOptions;
import software.amazon.awscdk.services.cloudfront.CacheHeaderBehavior;
import software.amazon.awscdk.services.cloudfront.CachePolicy;
import software.amazon.awscdk.services.cloudfront.CacheQueryStringBehavior;
import software.amazon.awscdk.services.cloudfront.Distribution;
import software.amazon.awscdk.services.cloudfront.Function;
import software.amazon.awscdk.services.cloudfront.FunctionAssociation;
import software.amazon.awscdk.services.cloudfront.FunctionCode;
import software.amazon.awscdk.services.cloudfront.FunctionEventType;
import software.amazon.awscdk.services.cloudfront.HeadersReferrerPolicy;
import software.amazon.awscdk.services.cloudfront.HttpVersion;
import software.amazon.awscdk.services.cloudfront.OriginRequestPolicy;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersContentSecurityPolicy;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersContentTypeOptions;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersPolicy;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersReferrerPolicy;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersStrictTransportSecurity;
import software.amazon.awscdk.services.cloudfront.ResponseSecurityHeadersBehavior;
import software.amazon.awscdk.services.cloudfront.S3OriginAccessControl;
import software.amazon.awscdk.services.cloudfront.ViewerProtocolPolicy;
import software.amazon.awscdk.services.cloudfront.origins.HttpOrigin;
import software.amazon.awscdk.services.cloudfront.origins.S3BucketOrigin;
import software.amazon.awscdk.services.cloudfront.origins.S3BucketOriginWithOACProps;
import software.amazon.awscdk.services.logs.LogGroup;
import software.amazon.awscdk.services.logs.RetentionDays;
import software.amazon.awscdk.services.s3.BlockPublicAccess;
import software.amazon.awscdk.services.s3.Bucket;
import software.amazon.awscdk.services.s3.deployment.BucketDeployment;
import software.amazon.awscdk.services.s3.deployment.CacheControl;
import software.amazon.awscdk.services.s3.deployment.Source;

/** CloudFront: {@code web/} from a private bucket, and all the rest from the API. */
final class Edge {
    private static final String STATIC_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; frame-src 'self'; base-uri 'none'; frame-ancestors 'none'";
    /** The snippet builder needs the public host, which the API's own Host header hides. */
    private static final String FORWARD_HOST = """
            function handler(event) {
              event.request.headers["x-forwarded-host"] = { value: event.request.headers.host.value };
              return event.request;
            }
            """;

    private Edge() {}

    static Distribution addTo(Stack stack, Options options, HttpApi api, WebFiles web) {
        S3OriginAccessControl access = S3OriginAccessControl.Builder.create(stack, "WebAccess")
                .originAccessControlName(globalName(stack, "Web"))
                .build();
        BehaviorOptions fromBucket = BehaviorOptions.builder()
                .origin(S3BucketOrigin.withOriginAccessControl(
                        webBucket(stack, web),
                        S3BucketOriginWithOACProps.builder()
                                .originAccessControl(access)
                                .build()))
                .viewerProtocolPolicy(ViewerProtocolPolicy.REDIRECT_TO_HTTPS)
                .responseHeadersPolicy(staticHeaders(stack))
                .build();
        Map<String, BehaviorOptions> staticPaths = new TreeMap<>(Map.of("/assets/*", fromBucket));
        web.stableNames().forEach(name -> staticPaths.put("/" + name, fromBucket));
        Distribution.Builder edge = Distribution.Builder.create(stack, "Edge")
                .httpVersion(HttpVersion.HTTP2_AND_3)
                .defaultBehavior(fromApi(stack, api))
                .additionalBehaviors(staticPaths);
        options.domain()
                .ifPresent(domain -> edge.domainNames(List.of(domain.name()))
                        .certificate(Certificate.fromCertificateArn(stack, "Certificate", domain.certificateArn())));
        return edge.build();
    }

    /** CloudFront's names hold across an account, where a stack's own holds only within its region. */
    private static String globalName(Stack stack, String part) {
        return stack.getStackName() + "-" + stack.getRegion() + "-" + part;
    }

    private static BehaviorOptions fromApi(Stack stack, HttpApi api) {
        // With no floor and no default, only the application's own Cache-Control keeps anything.
        CachePolicy results = CachePolicy.Builder.create(stack, "Results")
                .cachePolicyName(globalName(stack, "Results"))
                .minTtl(Duration.seconds(0))
                .defaultTtl(Duration.seconds(0))
                .maxTtl(Duration.minutes(5))
                .queryStringBehavior(CacheQueryStringBehavior.all())
                .headerBehavior(CacheHeaderBehavior.allowList("Accept-Language", "X-Forwarded-Host"))
                .enableAcceptEncodingGzip(true)
                .enableAcceptEncodingBrotli(true)
                .build();
        Function forwardHost = Function.Builder.create(stack, "ForwardHost")
                .functionName(globalName(stack, "ForwardHost"))
                .code(FunctionCode.fromInline(FORWARD_HOST))
                .build();
        return BehaviorOptions.builder()
                .origin(new HttpOrigin(
                        api.getApiId() + ".execute-api." + stack.getRegion() + "." + stack.getUrlSuffix()))
                .viewerProtocolPolicy(ViewerProtocolPolicy.REDIRECT_TO_HTTPS)
                .allowedMethods(AllowedMethods.ALLOW_ALL)
                .compress(true)
                .cachePolicy(results)
                .originRequestPolicy(OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER)
                .functionAssociations(List.of(FunctionAssociation.builder()
                        .function(forwardHost)
                        .eventType(FunctionEventType.VIEWER_REQUEST)
                        .build()))
                .build();
    }

    private static Bucket webBucket(Stack stack, WebFiles web) {
        Bucket bucket = Bucket.Builder.create(stack, "Web")
                .blockPublicAccess(BlockPublicAccess.BLOCK_ALL)
                .enforceSsl(true)
                .build();
        LogGroup logs = LogGroup.Builder.create(stack, "UploadLogs")
                .retention(RetentionDays.ONE_MONTH)
                .build();
        // Nothing is pruned, so a page from before a release still finds its assets.
        BiFunction<String, Path, BucketDeployment.Builder> upload =
                (id, folder) -> BucketDeployment.Builder.create(stack, id)
                        .destinationBucket(bucket)
                        .sources(List.of(Source.asset(folder.toString())))
                        .prune(false)
                        .logGroup(logs);
        upload.apply("Assets", web.fingerprinted())
                .destinationKeyPrefix("assets")
                .cacheControl(List.of(CacheControl.fromString("public, max-age=31536000, immutable")))
                .build();
        upload.apply("StableFiles", web.stable())
                .cacheControl(List.of(CacheControl.fromString("public, max-age=300")))
                .build();
        return bucket;
    }

    private static ResponseHeadersPolicy staticHeaders(Stack stack) {
        return ResponseHeadersPolicy.Builder.create(stack, "StaticHeaders")
                .responseHeadersPolicyName(globalName(stack, "StaticHeaders"))
                .securityHeadersBehavior(ResponseSecurityHeadersBehavior.builder()
                        .contentSecurityPolicy(ResponseHeadersContentSecurityPolicy.builder()
                                .contentSecurityPolicy(STATIC_POLICY)
                                .override(true)
                                .build())
                        .contentTypeOptions(ResponseHeadersContentTypeOptions.builder()
                                .override(true)
                                .build())
                        .referrerPolicy(ResponseHeadersReferrerPolicy.builder()
                                .referrerPolicy(HeadersReferrerPolicy.NO_REFERRER)
                                .override(true)
                                .build())
                        .strictTransportSecurity(ResponseHeadersStrictTransportSecurity.builder()
                                .accessControlMaxAge(Duration.days(365))
                                .override(true)
                                .build())
                        .build())
                .build();
    }
}
