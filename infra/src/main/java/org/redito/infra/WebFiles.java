package org.redito.infra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * {@code web/} as the bucket holds it.
 *
 * @param fingerprinted each asset in a folder named by the start of its SHA-256, as the pages link to it
 * @param stable the files whose URL never changes
 */
record WebFiles(Path fingerprinted, Path stable, List<String> stableNames) {
    private static final int FINGERPRINT_LENGTH = 12;

    static WebFiles stage(Path web, Path folder) throws IOException {
        Path fingerprinted = folder.resolve("assets");
        Path stable = Files.createDirectories(folder.resolve("stable"));
        for (Path asset : files(web.resolve("assets"))) {
            Files.copy(
                    asset,
                    Files.createDirectories(fingerprinted.resolve(fingerprint(asset)))
                            .resolve(asset.getFileName()));
        }
        List<String> names = new ArrayList<>();
        for (Path file : files(web)) {
            names.add(Files.copy(file, stable.resolve(file.getFileName()))
                    .getFileName()
                    .toString());
        }
        return new WebFiles(fingerprinted, stable, names);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String fingerprint(Path file) throws IOException {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)),
                            0,
                            FINGERPRINT_LENGTH / 2);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
