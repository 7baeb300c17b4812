package org.redito.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** A form body as a browser sends it. */
public final class Multipart {
    public static final String MEDIA_TYPE = "multipart/form-data; boundary=----redito";

    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    /** From "name=value" pairs. */
    public static Multipart of(String... fields) {
        Multipart form = new Multipart();
        for (String field : fields) {
            int equals = field.indexOf('=');
            form.part(
                    "name=\"" + field.substring(0, equals) + "\"",
                    field.substring(equals + 1).getBytes(UTF_8));
        }
        return form;
    }

    public Multipart file(String name, byte[] content) {
        return part("name=\"" + name + "\"; filename=\"caso.csv\"\r\nContent-Type: application/octet-stream", content);
    }

    private Multipart part(String disposition, byte[] content) {
        body.writeBytes(
                ("------redito\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
        return this;
    }

    public byte[] bytes() {
        return (body.toString(ISO_8859_1) + "------redito--\r\n").getBytes(ISO_8859_1);
    }
}
