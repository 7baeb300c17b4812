package org.redito.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import io.quarkus.arc.Unremovable;
import io.quarkus.arc.profile.IfBuildProfile;
import jakarta.inject.Singleton;
import java.util.HexFormat;

/**
 * Mends the URL of each event before the Lambda adapter sees it. An HTTP API decodes even the path that it calls raw, and
 * the adapter answers a space in it with a 500, and logs the URL with its amounts.
 */
final class LambdaEvents {
    /** Named as text, since only the Lambda build has the class. */
    private static final String EVENT = "com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent";

    private static final String KEPT_IN_PATH = "/-._~!$&'()*+,;=:@";
    /** The query does come encoded, though not by every client in full. */
    private static final String KEPT_IN_QUERY = KEPT_IN_PATH + "?%[]";

    private LambdaEvents() {}

    /** The adapter reads events with a copy of the application's mapper, and nothing else uses one. */
    @jakarta.enterprise.inject.Produces
    @Singleton
    @Unremovable
    @IfBuildProfile("lambda")
    static ObjectMapper eventMapper() throws ClassNotFoundException {
        return new ObjectMapper().addMixIn(Class.forName(EVENT), EncodedUrl.class);
    }

    interface EncodedUrl {
        @JsonDeserialize(converter = PathEncoder.class)
        void setRawPath(String path);

        @JsonDeserialize(converter = QueryEncoder.class)
        void setRawQueryString(String query);
    }

    static final class PathEncoder extends StdConverter<String, String> {
        @Override
        public String convert(String path) {
            return encoded(path, KEPT_IN_PATH);
        }
    }

    static final class QueryEncoder extends StdConverter<String, String> {
        @Override
        public String convert(String query) {
            return encoded(query, KEPT_IN_QUERY);
        }
    }

    private static String encoded(String text, String kept) {
        StringBuilder url = new StringBuilder(text.length());
        for (byte b : text.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0)) {
                url.append((char) b);
            } else {
                url.append('%').append(HexFormat.of().toHexDigits(b));
            }
        }
        return url.toString();
    }
}
