package org.redito.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes text as programs save it: by its byte-order mark, else as UTF-16, UTF-8 or Windows-1252. */
public final class TextDecoder {
    private TextDecoder() {}

    public static String decode(byte[] file) {
        String text = decodeWhole(file);
        if (text.startsWith("%PDF") || text.stripTrailing().indexOf('\0') >= 0) {
            throw UnreadableException.of("error.not-a-table");
        }
        // Joining saved files leaves marks in the middle, and DOS programs end a file with Ctrl-Z.
        return text.replace("\uFEFF", "").replace("\u001A", "");
    }

    static boolean startsWith(byte[] file, byte... start) {
        return file.length >= start.length && Arrays.equals(file, 0, start.length, start, 0, start.length);
    }

    private static String decodeWhole(byte[] file) {
        byte ff = (byte) 0xFF;
        byte fe = (byte) 0xFE;
        if (startsWith(file, ff, fe, (byte) 0, (byte) 0) || startsWith(file, (byte) 0, (byte) 0, fe, ff)) {
            return new String(file, Charset.forName("UTF-32"));
        } else if (startsWith(file, ff, fe) || startsWith(file, fe, ff)) {
            return new String(file, StandardCharsets.UTF_16);
        } else if (file.length >= 4 && (file[0] == 0) != (file[1] == 0) && (file[2] == 0) != (file[3] == 0)) {
            return new String(file, file[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        // One stray byte must not turn every accent of a UTF-8 file into two wrong letters.
        String utf8 = new String(file, UTF_8);
        long broken = utf8.chars().filter(c -> c == '\uFFFD').count();
        return broken == 0 || utf8.chars().filter(c -> c > 127).count() >= 2 * broken
                ? utf8
                : new String(file, Charset.forName("windows-1252"));
    }
}
