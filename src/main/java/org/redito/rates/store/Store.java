package org.redito.rates.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.redito.rates.Settings;

/** A flat folder of table files, on disk or in S3. */
public interface Store {

    /** Each file's name, with a version that changes whenever its content does. */
    Map<String, String> versions() throws IOException;

    Optional<byte[]> read(String name) throws IOException;

    /**
     * Replaces a file atomically with what {@code change} makes of its content, unless that is empty. If another writer
     * comes between, the change runs again on the newer content, so neither loses anything. The change must
     * therefore give nothing once it finds its work done.
     */
    void update(String name, UnaryOperator<Optional<byte[]>> change) throws IOException;

    /** Drops any connection and credentials. The next call makes new ones. */
    default void disconnect() {}

    /** @param location a folder, or {@code s3://bucket/prefix} */
    static Store at(String location, Settings settings) {
        // Anything that starts like a URL is taken for one, so that a mistyped bucket never becomes a folder.
        return location.matches("(?i)[a-z0-9]{2,}:.*")
                ? S3Store.at(location, settings)
                : new FolderStore(Path.of(location));
    }
}
