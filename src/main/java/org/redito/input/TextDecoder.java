package org.redito.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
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
        return decodeMixed(file);
    }

    /** One stray byte must not turn every accent of a UTF-8 file into two wrong letters. */
    private static String decodeMixed(byte[] file) {
        Charset windows = Charset.forName("windows-1252");
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file);
        CharBuffer text = CharBuffer.allocate(file.length);
        int strays = 0;
        for (; utf8.decode(bytes, text, true).isError(); strays++) {
            text.put(new String(new byte[] {bytes.get()}, windows));
        }
        String mixed = text.flip().toString();
        return strays == 0 || mixed.chars().filter(c -> c > 127).count() >= 2L * strays
                ? mixed
                : new String(file, windows);
    }
}
