package org.redito.rates.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redito.rates.Settings;
import software.amazon.awssdk.core.ResponseBytes;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** Tables under a prefix of a bucket. A write is conditional on the ETag that it read. */
final class S3Store implements Store {
    private static final int MOST_TRIES = 30;

    private final String bucket;
    private final String prefix;
    private final Settings settings;
    private @Nullable S3Client client;

    private S3Store(String bucket, String prefix, Settings settings) {
        this.bucket = bucket;
        this.prefix = prefix;
        this.settings = settings;
    }

    static Store at(String location, Settings settings) {
        Matcher parts = Pattern.compile("s3://([^/]+)/*(.*?)/*").matcher(location);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Name the store as s3://bucket/prefix");
        }
        return new S3Store(parts.group(1), parts.group(2).isEmpty() ? "" : parts.group(2) + "/", settings);
    }

    @Override
    public Map<String, String> versions() throws IOException {
        return call(() -> {
            Map<String, String> versions = new TreeMap<>();
            client().listObjectsV2Paginator(
                            list -> list.bucket(bucket).prefix(prefix).delimiter("/"))
                    .contents()
                    .forEach(object -> versions.put(object.key().substring(prefix.length()), object.eTag()));
            versions.remove("");
            return versions;
        });
    }

    @Override
    public Optional<byte[]> read(String name) throws IOException {
        return call(() -> get(name).map(ResponseBytes::asByteArray));
    }

    @Override
    public void update(String name, UnaryOperator<Optional<byte[]>> change) throws IOException {
        for (int tries = 1; !call(() -> tryUpdate(name, change)); tries++) {
            if (tries == MOST_TRIES) {
                throw new IOException("Other writers keep changing " + name + "; run the command again");
            }
            java.util.concurrent.locks.LockSupport.parkNanos(
                    Duration.ofMillis(ThreadLocalRandom.current().nextLong(20L * tries))
                            .toNanos());
        }
    }

    private boolean tryUpdate(String name, UnaryOperator<Optional<byte[]>> change) {
        Optional<ResponseBytes<GetObjectResponse>> current = get(name);
        Optional<byte[]> content = change.apply(current.map(ResponseBytes::asByteArray));
        if (content.isEmpty()) {
            return true;
        }
        PutObjectRequest.Builder put =
                PutObjectRequest.builder().bucket(bucket).key(prefix + name).contentType("text/csv");
        current.ifPresentOrElse(object -> put.ifMatch(object.response().eTag()), () -> put.ifNoneMatch("*"));
        try {
            client().putObject(put.build(), RequestBody.fromBytes(content.get()));
            return true;
        } catch (S3Exception refused) {
            if (refused.statusCode() == 412 || refused.statusCode() == 409) {
                return false;
            }
            throw refused;
        }
    }

    private Optional<ResponseBytes<GetObjectResponse>> get(String name) {
        try {
            return Optional.of(
                    client().getObjectAsBytes(get -> get.bucket(bucket).key(prefix + name)));
        } catch (NoSuchKeyException absent) {
            return Optional.empty();
        }
    }

    /** Built on first use, which for the server is off the start-up thread. */
    private synchronized S3Client client() {
        if (client == null) {
            // Other S3 servers lack bucket host names and the newer checksums.
            client = AwsClients.build(
                    S3Client.builder()
                            .forcePathStyle(settings.text("REDITO_S3_ENDPOINT").isPresent())
                            .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                            .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED),
                    "REDITO_S3_ENDPOINT",
                    settings);
        }
        return client;
    }

    private static <T> T call(Supplier<T> action) throws IOException {
        try {
            return action.get();
        } catch (SdkException | UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
