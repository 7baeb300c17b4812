package org.redito.sheets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.redito.calculators.model.Field;
import org.redito.core.Text;
import org.redito.core.Value;

/** Whether a column's rates are yearly or monthly, simple or effective. The wrong one is out by a factor of twelve. */
final class RateBasis {
    /** The headings that leave no doubt, by the code of the choice. */
    private static final Map<String, Pattern> HEADINGS = Map.of(
            "annual-simple", heading("tna|nominal anual|anual simple"),
            "annual-effective", heading("tea|efectiva anual|anual efectiva"),
            "monthly-simple", heading("tnm|nominal mensual|mensual simple"),
            "monthly-effective", heading("tem|efectiva mensual|mensual efectiva"));

    private RateBasis() {}

    /** The code for every row; empty if the field is some other choice. */
    static String of(Field<?> field, Table table) {
        List<Value.Code> choices = field.kind().choices();
        if (choices.stream().noneMatch(choice -> HEADINGS.containsKey(choice.code()))) {
            return "";
        }
        String heading = table.block().heading(table.columns().of(Role.RATE)).replace(".", "");
        Optional<Value.Code> named = choices.stream()
                .filter(choice -> HEADINGS.containsKey(choice.code())
                        && HEADINGS.get(choice.code()).matcher(heading).find())
                .findFirst();
        // While the column is in doubt, so is its heading; but then the answer about the column settles both.
        if (!table.columns().problems().isEmpty() && named.isPresent()) {
            return named.get().code();
        }
        String code = table.interview()
                .decide(
                        "basis" + (named.isPresent() ? table.columns().of(Role.RATE) : ""),
                        Text.of("sheet.ask.basis"),
                        choices.stream()
                                .map(choice -> new Question.Option(choice.code(), choice.name()))
                                .toList(),
                        named.orElse(choices.get(0)).code(),
                        named.isPresent());
        choices.stream()
                .filter(choice -> choice.code().equals(code))
                .forEach(choice -> table.warn(Text.of(
                        "sheet.warn.basis",
                        Value.plain(table.columns().names(table.columns().all(Role.RATE))),
                        choice.name())));
        return code;
    }

    private static Pattern heading(String words) {
        return Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])");
    }
}
