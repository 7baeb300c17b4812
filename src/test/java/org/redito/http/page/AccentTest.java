package org.redito.http.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AccentTest {

    @Test
    void anyColourKeepsItsContrastInBothThemes() throws IOException {
        assertThat(Files.readString(Path.of("web/assets/site.css"))).contains("--tint: #eaf0f4", "--tint: #1f2d38");
        IntStream.concat(IntStream.of(0, 0xFFFFFF, 0xFFFF00, 0x0000FF), new Random(12).ints(300, 0, 1 << 24))
                .forEach(rgb -> {
                    List<Integer> shades = Pattern.compile("#(\\w{6})")
                            .matcher(new Accent(rgb).styleSheet())
                            .results()
                            .map(match -> Integer.parseInt(match.group(1), 16))
                            .toList();
                    assertThat((luminance(0xEAF0F4) + 0.05) / (luminance(shades.get(0)) + 0.05))
                            .isGreaterThanOrEqualTo(4.5);
                    assertThat((luminance(shades.get(1)) + 0.05) / (luminance(0x1F2D38) + 0.05))
                            .isGreaterThanOrEqualTo(4.5);
                });
        assertThat(Accent.parse("#7A1F3D").orElseThrow().styleSheet()).contains("--accent-light:#7a1f3d");
    }

    /** By the JDK's colour science, not the code under test. */
    private static double luminance(int rgb) {
        float[] linear = new java.awt.Color(rgb)
                .getColorComponents(
                        java.awt.color.ColorSpace.getInstance(java.awt.color.ColorSpace.CS_LINEAR_RGB), null);
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }
}
