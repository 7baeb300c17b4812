package org.redito.http.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.Spelling;
import org.redito.core.Fault;
import org.redito.input.UnreadableException;
import org.redito.wording.Wording;

/** The snippet builder's controls: a calculator's fields, every one optional, and the embed's looks. */
public final class PresetForm {
    private final Labels labels;
    private final Map<String, String> sent;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    public PresetForm(Labels labels, Map<String, String> sent, Spelling spelling) {
        this.labels = labels;
        this.sent = sent;
        labels.description().fields().stream()
                .filter(field -> !text(field.name()).isBlank())
                .forEach(field -> read(field, spelling));
    }

    private <T> void read(Field<T> field, Spelling spelling) {
        try {
            values.put(field.name(), field.kind().spell(field.kind().read(text(field.name()), spelling)));
        } catch (UnreadableException unreadable) {
            faults.add(new Fault(field.name(), unreadable.problem(), List.of()));
        }
    }

    /** The readable presets, spelt as links spell them. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    public List<ControlView> controls() {
        Controls controls = new Controls(labels, labels.description().country().currency(), faults);
        return labels.description().fields().stream()
                .map(field -> {
                    ControlView control =
                            controls.of(field, field.name(), labels.name(field), "", text(field.name()), false);
                    return control.options().isEmpty()
                            ? control
                            : select(
                                    field.name(),
                                    control.label(),
                                    control.options().stream()
                                            .map(option -> Map.entry(option.value(), option.label()))
                                            .toList());
                })
                .toList();
    }

    public List<ControlView> looks(boolean accentIsValid) {
        Wording wording = labels.wording();
        return List.of(
                new ControlView(
                        "accent",
                        wording.of("builder.accent"),
                        wording.of("builder.accent.help"),
                        text("accent"),
                        accentIsValid ? "" : wording.of("error.accent"),
                        "text",
                        ControlView.Traits.PLAIN,
                        List.of(),
                        List.of()),
                select(
                        "theme",
                        wording.of("builder.theme"),
                        Stream.of("light", "dark", "auto")
                                .map(theme -> Map.entry(theme, wording.of("builder.theme." + theme)))
                                .toList()),
                select(
                        "embedEstimate",
                        wording.of("builder.estimate"),
                        List.of(
                                Map.entry("true", wording.of("builder.estimate.true")),
                                Map.entry("false", wording.of("builder.estimate.false")))),
                select(
                        "embedLang",
                        wording.of("builder.language"),
                        List.of(Map.entry("es", "Español"), Map.entry("en", "English"))));
    }

    private ControlView select(String name, String label, List<Map.Entry<String, String>> options) {
        return new ControlView(
                name,
                label,
                "",
                text(name),
                "",
                "select",
                ControlView.Traits.PLAIN,
                options.stream()
                        .map(option -> new ControlView.Option(
                                option.getKey(),
                                option.getValue(),
                                "",
                                option.getKey().equals(text(name))))
                        .toList(),
                List.of());
    }

    private String text(String name) {
        return sent.getOrDefault(name, "");
    }
}
