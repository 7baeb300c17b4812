package org.redito.http.form;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.redito.core.TooLargeException;
import org.redito.http.Call;
import org.redito.http.MalformedException;

/** Takes a posted form apart in memory. Quarkus's own parser would write uploads to disk, and nothing may be stored. */
public final class FormBody {
    /** The largest upload, and the rest of the form around it. */
    public static final int MOST_MEGABYTES = Call.MOST_UPLOAD_MEGABYTES + 2;

    private static final int MOST_PARTS = 40_000;
    private static final int BUFFER = 8192;

    private FormBody() {}

    /**
     * Adds the form's fields to the call.
     *
     * @return the files that were chosen, by field
     */
    public static Map<String, byte[]> read(Call call, byte[] bytes) {
        String boundary = parameters(call.header("Content-Type")).get("boundary");
        if (boundary == null || bytes.length == 0) {
            call.addEncoded(new String(bytes, UTF_8));
            return Map.of();
        }
        try {
            return readParts(
                    new MultipartStream(new ByteArrayInputStream(bytes), boundary.getBytes(ISO_8859_1), BUFFER, null),
                    call);
        } catch (IOException | IllegalArgumentException broken) {
            throw new MalformedException("error.malformed-request");
        }
    }

    private static Map<String, byte[]> readParts(MultipartStream parts, Call call) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        parts.setHeaderEncoding(UTF_8.name());
        parts.setPartHeaderSizeMax(BUFFER / 2);
        int count = 0;
        for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
            if (++count > MOST_PARTS) {
                throw new TooLargeException("body", "error.too-many-cells", MOST_PARTS);
            }
            Map<String, String> disposition = parameters(parts.readHeaders()
                    .lines()
                    .filter(line -> line.toLowerCase(Locale.ROOT).startsWith("content-disposition"))
                    .findFirst()
                    .orElse(""));
            String name = Objects.toString(disposition.get("name"), "");
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            parts.readBodyData(content);
            if (!disposition.containsKey("filename")) {
                call.add(name, content.toString(UTF_8));
            } else if (content.size() > 0 || disposition.get("filename") != null) {
                files.put(name, content.toByteArray());
            }
        }
        return files;
    }

    private static Map<String, String> parameters(String header) {
        ParameterParser parser = new ParameterParser();
        parser.setLowerCaseNames(true);
        return parser.parse(header, ';');
    }
}
