package org.redito.http.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.redito.calculators.model.Field;
import org.redito.core.Codes;

/**
 * One control as the template draws it. Text that does not apply is empty.
 *
 * @param name also its id
 * @param readings the answers to offer when the entry was ambiguous
 * @param onlyWith present for a field that several options of a choice share
 */
public record ControlView(
        String name,
        String label,
        String help,
        String value,
        String error,
        Widget kind,
        Traits traits,
        List<Option> options,
        List<Option> readings,
        Optional<OnlyWith> onlyWith) {
    private static final int LONGEST_BRIEF_OPTION = 16;

    /** How a control is drawn. */
    @API(status = INTERNAL)
    public enum Widget {
        TEXT,
        /** A text box for an amount. */
        MONEY,
        /** A text box with a calendar. */
        DATE,
        AREA,
        FILE,
        RADIO,
        SELECT,
        /**
         * A drop-down on an upload's review screen, for a column whose meaning is in doubt. The user must set it to get
         * a total.
         */
        DOUBTFUL,
        CHECKBOX,
        /** A choice that an embedding site has fixed. */
        LOCKED;

        public boolean isTextBox() {
            return this == TEXT || this == MONEY || this == DATE;
        }
    }

    /**
     * For a field that several options of a choice share, the options for which it is shown. {@code form.js} shows or
     * hides the field as the choice changes.
     *
     * @param choice the name of the choice's field, or of its column in the same row
     * @param options their codes, with spaces between
     * @param unused whether the field starts out hidden
     */
    @API(status = INTERNAL)
    public record OnlyWith(String choice, String options, boolean unused) {}

    /**
     * One option of a choice.
     *
     * @param rare whether it is folded away until it is chosen
     * @param revealed the controls shown under this option, such as the rate under "agreed rate"
     */
    public record Option(
            String value, String label, String help, boolean chosen, boolean rare, List<ControlView> revealed) {
        /** @deprecated a shared control names its options in {@link ControlView#onlyWith} */
        @Deprecated
        public Option(
                String value,
                String label,
                String help,
                boolean chosen,
                boolean rare,
                List<ControlView> revealed,
                boolean revealsLater) {
            this(value, label, help, chosen, rare, revealed);
        }

        public Option(String value, String label, String help, boolean chosen) {
            this(value, label, help, chosen, false, List.of());
        }

        /** @deprecated always false: see {@link ControlView#onlyWith} */
        @Deprecated
        public boolean revealsLater() {
            return false;
        }

        /** The controls that belong to this option alone. */
        public List<ControlView> own() {
            return revealed.stream()
                    .filter(control -> control.onlyWith().isEmpty())
                    .toList();
        }

        public List<ControlView> shared() {
            return revealed.stream()
                    .filter(control -> control.onlyWith().isPresent())
                    .toList();
        }
    }

    /** @param inputMode the phone keyboard to ask for */
    public record Traits(
            String inputMode, String prefix, String suffix, String placeholder, boolean optional, boolean readOnly) {
        static final Traits PLAIN = new Traits("text", "", "", "", false, false);
    }

    ControlView(
            String name,
            String label,
            String help,
            String value,
            String error,
            Widget kind,
            Traits traits,
            List<Option> options,
            List<Option> readings) {
        this(name, label, help, value, error, kind, traits, options, readings, Optional.empty());
    }

    /** @deprecated give a {@link Widget} */
    @Deprecated
    public ControlView(
            String name,
            String label,
            String help,
            String value,
            String error,
            String widget,
            Traits traits,
            List<Option> options,
            List<Option> readings) {
        this(name, label, help, value, error, Codes.constant(Widget.class, widget), traits, options, readings);
    }

    /** A choice that is not one of the calculator's fields, such as a question about an upload. */
    static ControlView choice(String name, String label, String help, String error, Widget kind, List<Option> options) {
        return new ControlView(name, label, help, "", error, kind, Traits.PLAIN, options, List.of());
    }

    /** @deprecated use {@link #kind} */
    @Deprecated
    public String widget() {
        return kind.isTextBox() ? "text" : Codes.of(kind);
    }

    /** @deprecated use {@link #kind} */
    @Deprecated
    public boolean is(String widget) {
        return widget().equals(widget);
    }

    ControlView withOptions(List<Option> others) {
        return new ControlView(name, label, help, value, error, kind, traits, others, readings, onlyWith);
    }

    ControlView shownOnlyWith(Field<?> choice, List<String> codes, boolean unused) {
        OnlyWith condition = new OnlyWith(choice.name(), String.join(" ", codes), unused);
        return new ControlView(
                name, label, help, value, error, kind, traits, options, readings, Optional.of(condition));
    }

    ControlView unchosen() {
        return withOptions(options.stream()
                .map(option -> new Option(option.value(), option.label(), option.help(), false))
                .toList());
    }

    public boolean isUnchosen() {
        return options.stream().noneMatch(Option::chosen);
    }

    public boolean hasRareOptions() {
        return options.stream().anyMatch(Option::rare);
    }

    /** Whether its options are a word or two each, and so fit side by side. */
    public boolean isBrief() {
        return options.stream()
                .allMatch(option -> option.label().length() <= LONGEST_BRIEF_OPTION
                        && option.help().isEmpty()
                        && !option.rare()
                        && option.revealed().isEmpty());
    }

    public boolean rareOpen() {
        return options.stream().anyMatch(option -> option.rare() && option.chosen());
    }

    public String describedBy() {
        return ((help.isEmpty() ? "" : name + "-help") + (error.isEmpty() ? "" : " " + name + "-error")).strip();
    }

    public String chosenLabel() {
        return options.stream()
                .filter(Option::chosen)
                .map(Option::label)
                .findFirst()
                .orElse(value);
    }
}
