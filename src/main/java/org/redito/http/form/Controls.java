package org.redito.http.form;

import static org.redito.core.Value.percent;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.NumberKind;
import org.redito.calculators.model.SimpleKind;
import org.redito.core.Country;
import org.redito.core.Currency;
import org.redito.core.Decimals;
import org.redito.core.Fault;
import org.redito.core.Value;
import org.redito.http.form.ControlView.Widget;
import org.redito.input.NumberReader;
import org.redito.wording.Wording;

/** Makes a form's controls, each with its own fault, and remembers what to call them in the error summary. */
final class Controls {
    private static final int MOST_RADIOS_WITHOUT_DEFAULT = 4;

    private final Labels labels;
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final Map<String, FormView.ErrorLink> links = new HashMap<>();
    private final String currencySign;

    Controls(Labels labels, Currency currency, List<Fault> faults) {
        this.labels = labels;
        faults.forEach(fault -> this.faults.putIfAbsent(fault.field(), fault));
        // Where the form lets the currency be chosen, a sign in the box could contradict the choice.
        this.currencySign = labels.description().field("currency").isPresent()
                ? ""
                : currency.prefix().strip();
    }

    Labels labels() {
        return labels;
    }

    Wording wording() {
        return labels.wording();
    }

    boolean hasFaults() {
        return !faults.isEmpty();
    }

    String error(String path) {
        Fault fault = faults.get(path);
        return fault == null ? "" : wording().show(fault.detail());
    }

    /**
     * If the field at {@code path} has an error, sets its name in the error summary and the control that its link jumps
     * to.
     */
    void nameInSummary(String path, String name, String target) {
        if (faults.containsKey(path)) {
            links.put(path, new FormView.ErrorLink(target, name + (name.endsWith("?") ? " " : ": ") + error(path)));
        }
    }

    List<FormView.ErrorLink> summary() {
        return faults.keySet().stream()
                .map(path -> links.getOrDefault(path, new FormView.ErrorLink("calculator", error(path))))
                .toList();
    }

    ControlView of(Field<?> field, String sent, boolean locked) {
        nameInSummary(field.name(), labels.name(field), field.name());
        ControlView control = of(field, field.name(), labels.question(field), labels.help(field), sent, locked);
        for (FormRule.SuggestedValues usual : labels.description().rules(FormRule.SuggestedValues.class)) {
            if (!locked && usual.field().name().equals(field.name())) {
                return control.withOptions(usual.values().stream()
                        .map(value -> new ControlView.Option(value, value, "", false))
                        .toList());
            }
        }
        return control;
    }

    /** A choice with its rare options marked, and each field that belongs to an option under it. */
    ControlView withDependentFields(ControlView choice, Function<Field<?>, ControlView> controlOf) {
        Description description = labels.description();
        if (choice.options().isEmpty() || description.rules().isEmpty()) {
            return choice;
        }
        int usual = description.usualOptions(choice.name());
        List<ControlView.Option> options = new ArrayList<>();
        for (ControlView.Option option : choice.options()) {
            List<ControlView> revealed = new ArrayList<>();
            for (FormRule.OnlyWith only : description.rules(FormRule.OnlyWith.class)) {
                if (only.choice().name().equals(choice.name()) && standsUnder(option, only, choice)) {
                    ControlView control = controlOf.apply(only.field());
                    revealed.add(
                            only.isShared()
                                    ? control.shownOnlyWith(only.choice(), only.codes(), !option.chosen())
                                    : control);
                }
            }
            options.add(new ControlView.Option(
                    option.value(), option.label(), option.help(), option.chosen(), options.size() >= usual, revealed));
        }
        return choice.withOptions(options);
    }

    /**
     * Whether a dependent field is drawn under this option. It goes under the chosen option if it applies to that one,
     * and otherwise under the first option that it applies to.
     */
    private static boolean standsUnder(ControlView.Option option, FormRule.OnlyWith only, ControlView choice) {
        boolean inUse = choice.options().stream()
                .anyMatch(each -> each.chosen() && only.codes().contains(each.value()));
        return inUse ? option.chosen() : option.value().equals(only.code());
    }

    ControlView of(Field<?> field, String path, String label, String help, String sent, boolean locked) {
        Kind.Control control = field.kind().control();
        // Use a drop-down in a list's row, which has no room for radio buttons, and for an optional choice that must be
        // able to stay blank.
        boolean dropDown = !path.equals(field.name())
                || (!field.required()
                        && field.defaultValue().isEmpty()
                        && (field.kind().choices().size() > MOST_RADIOS_WITHOUT_DEFAULT
                                || field.placement() == Field.Placement.FOLDED_BUT_STATED));
        List<ControlView.Option> options = options(field, sent, dropDown);
        Widget widget = switch (control) {
            case CHOICE -> locked ? Widget.LOCKED : dropDown ? Widget.SELECT : Widget.RADIO;
            // A box that is not ticked cannot tell "no" from "not answered".
            case FLAG -> locked ? Widget.LOCKED : field.defaultValue().isPresent() ? Widget.CHECKBOX : Widget.RADIO;
            case MONEY -> Widget.MONEY;
            case DATE -> Widget.DATE;
            default -> Widget.TEXT;
        };
        Country country = labels.description().country();
        // A phone's decimal keyboard has no minus sign.
        boolean signed =
                field.kind() instanceof NumberKind number && number.low().signum() < 0;
        String inputMode =
                control == Kind.Control.WHOLE || control == Kind.Control.DATE || control == Kind.Control.MONTH
                        ? "numeric"
                        : field.kind() instanceof NumberKind && !signed ? "decimal" : "text";
        String placeholder = switch (control) {
            case DATE -> wording().of("form.date-format");
            case CHOICE -> wording().find("field." + field.name() + ".blank").orElse("");
            case MONTH -> wording().of("form.month-format");
            default ->
                field.defaultText()
                        .map(text -> FormTexts.localized(text, control, country))
                        .orElse("");
        };
        ControlView.Traits traits = new ControlView.Traits(
                inputMode,
                control == Kind.Control.MONEY ? currencySign : "",
                control == Kind.Control.PERCENT ? "%" : "",
                placeholder,
                !field.required() && path.equals(field.name()) && help.isEmpty(),
                locked);
        return new ControlView(
                path,
                label,
                help,
                FormTexts.localized(sent, control, country),
                error(path),
                widget,
                traits,
                options,
                readings(path, control == Kind.Control.PERCENT ? this::rateReading : this::numberReading));
    }

    /** A control that is not one of the calculator's fields: pasted text, a file, or a table value. */
    ControlView auxiliary(String path, Widget widget, String label, String help, String text) {
        nameInSummary(path, label, path);
        ControlView.Traits traits = widget == Widget.TEXT
                ? new ControlView.Traits("decimal", "", "", "", false, false)
                : ControlView.Traits.PLAIN;
        return new ControlView(
                path, label, help, text, error(path), widget, traits, List.of(), readings(path, this::numberReading));
    }

    private List<ControlView.Option> options(Field<?> field, String sent, boolean dropDown) {
        if (field.kind().control() == Kind.Control.FLAG) {
            boolean on = SimpleKind.meansYes(sent);
            boolean off = !on && (!sent.isBlank() || field.defaultValue().isPresent());
            return List.of(answer(field, "true", "yes", on), answer(field, "false", "no", off));
        }

        List<Value.Code> choices = field.kind().choices();

        String chosen = !sent.isBlank()
                ? sent.strip()
                : field.defaultText()
                        .orElse(!choices.isEmpty() && !dropDown ? choices.get(0).code() : "");
        return choices.stream()
                .map(choice -> new ControlView.Option(
                        choice.code(),
                        wording().show(choice),
                        wording().find(choice.name().key() + ".help").orElse(""),
                        choice.code().equalsIgnoreCase(chosen)))
                .toList();
    }

    private ControlView.Option answer(Field<?> flag, String value, String word, boolean chosen) {
        String help = wording().find("field." + flag.name() + "." + word).orElse("");
        return new ControlView.Option(value, wording().of(word), help, chosen);
    }

    /** The answers to offer for an ambiguous number, or for a date that lacks its day. */
    private List<ControlView.Option> readings(String path, Function<BigDecimal, ControlView.Option> option) {
        Fault fault = faults.get(path);
        return fault == null
                ? List.of()
                : Stream.concat(
                                fault.readings().stream().map(option),
                                fault.days().stream().map(this::dayReading))
                        .toList();
    }

    /** The button shows the day's number, and a screen reader says the whole date. */
    private ControlView.Option dayReading(LocalDate date) {
        return new ControlView.Option(
                FormTexts.dayFirst(date),
                Integer.toString(date.getDayOfMonth()),
                wording().spelledOut(Value.day(date)),
                false);
    }

    /**
     * A button for one interpretation of an ambiguous rate. Its value keeps its decimals (85.00), so that the same
     * question is not asked again.
     */
    private ControlView.Option rateReading(BigDecimal rate) {
        return new ControlView.Option(NumberReader.unambiguous(rate), wording().show(percent(rate)), "", false);
    }

    private ControlView.Option numberReading(BigDecimal reading) {
        BigDecimal shortest = Decimals.withAtLeast(0, reading);
        boolean thousands = shortest.abs().compareTo(BigDecimal.valueOf(1000)) >= 0;
        String digits = shortest.toPlainString()
                .replace('.', labels.description().country().decimalMark());
        String label = wording().with(thousands ? "form.reading-thousands" : "form.reading-decimals", plain(digits));
        return new ControlView.Option(NumberReader.unambiguous(shortest), label, "", false);
    }
}
