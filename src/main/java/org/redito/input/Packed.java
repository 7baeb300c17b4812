package org.redito.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Bytes as short text that survives a form field or a cell: gzip, whose checksum shows damage, then URL-safe base 64. */
public final class Packed {
    private Packed() {}

    public static String pack(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray());
    }

    /** Nothing when the text is damaged, or unpacks past the limit. */
    public static Optional<byte[]> unpack(String text, int mostMegabytes) {
        try (InputStream in = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))) {
            return Optional.of(in.readNBytes((mostMegabytes << 20) + 1))
                    .filter(content -> content.length <= mostMegabytes << 20);
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
