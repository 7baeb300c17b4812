package org.redito.mexico;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The market's name for a security: its letters and its maturity, as in {@code M 310529} or {@code BI 231012}.
 *
 * @param type empty for CETES
 */
public record IssueCode(Optional<BondType> type, LocalDate maturity) {
    /** Older codes put the term in years, as one digit, after the letter. Vendors put the issuer's name in between. */
    private static final Pattern CODE =
            Pattern.compile("([A-Z]{1,2})(?:[ _-]+[A-Z]{4,12})?[ _-]*\\d?[ _-]*(\\d\\d)(\\d\\d)(\\d\\d)");

    public static Optional<IssueCode> parse(String text) {
        Matcher code = CODE.matcher(text.toUpperCase(Locale.ROOT));
        if (!code.matches()) {
            return Optional.empty();
        }
        String letters = code.group(1);
        Optional<BondType> type = Arrays.stream(BondType.values())
                .filter(known -> known.issuePrefix().equals(letters))
                .findFirst();
        if (type.isEmpty() && !letters.equals("B") && !letters.equals("BI")) {
            return Optional.empty();
        }
        // CETES were first issued in 1978.
        int year = Integer.parseInt(code.group(2));
        try {
            return Optional.of(new IssueCode(
                    type,
                    LocalDate.of(
                            year + (year < 78 ? 2000 : 1900),
                            Integer.parseInt(code.group(3)),
                            Integer.parseInt(code.group(4)))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    public String spelt() {
        return type.map(BondType::issuePrefix).orElse("BI") + " "
                + DateTimeFormatter.BASIC_ISO_DATE.format(maturity).substring(2);
    }
}
