package org.redito.wording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redito.input.Resources;
import org.redito.rates.Catalogue;

class MessagesTest {
    private static final Map<String, String> SPANISH = Messages.of(Language.ES);

    @Test
    void bothLanguagesHaveTheSameMessagesWithTheSameArguments() {
        Map<String, String> english = Messages.of(Language.EN);
        assertThat(english.keySet()).isEqualTo(SPANISH.keySet());
        SPANISH.forEach((key, message) ->
                assertThat(matches("\\{(\\d)}", english.get(key))).as(key).isEqualTo(matches("\\{(\\d)}", message)));
    }

    @Test
    void noKeyIsDefinedTwice() {
        assertThat(Messages.AREAS.stream()
                        .flatMap(area -> new String(
                                        Resources.read("/messages/" + area + "_es.properties")
                                                .orElseThrow(),
                                        UTF_8)
                                .lines())
                        .filter(line -> line.contains("=") && !line.startsWith("#"))
                        .map(line -> line.substring(0, line.indexOf('='))))
                .doesNotHaveDuplicates();
    }

    /** A rare error must not turn into a 500 for want of its message. */
    @Test
    void everyMessageThatTheCodeNamesExistsAndNoErrorIsLeftOver() throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|html)"))
                    .toList()) {
                code.append(Files.readString(file));
            }
        }
        Set<String> named =
                matches("\"((?:error|sentence|chart|look-up|notice|form|list|report|result)\\.[\\w.-]*\\w)\"", code);
        named.addAll(matches("frame\\.t\\('([^']+)'", code));
        matches("\\.step\\(\\s*\"([\\w-]+)\"", code).forEach(step -> named.add("step." + step));
        matches("(?:\\.warn|Warning\\.of)\\(\\s*\"([\\w-]+)\"", code)
                .forEach(warning -> named.add("warning." + warning));
        Catalogue.all().forEach(info -> named.add(info.name().key()));
        assertThat(SPANISH.keySet()).containsAll(named);
        assertThat(SPANISH.keySet().stream().filter(key -> key.startsWith("error.") || key.startsWith("warning.")))
                .allMatch(named::contains);
    }

    private static Set<String> matches(String pattern, CharSequence text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
