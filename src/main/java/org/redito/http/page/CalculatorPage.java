package org.redito.http.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Doubt;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.InputReader;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.core.Currency;
import org.redito.core.InvalidInputException;
import org.redito.core.Tables;
import org.redito.core.TooLargeException;
import org.redito.http.Call;
import org.redito.http.Problem;
import org.redito.http.Reply;
import org.redito.http.Site;
import org.redito.http.form.FormTexts;
import org.redito.http.form.FormView;
import org.redito.http.form.Submission;
import org.redito.report.Delimited;
import org.redito.report.ReportFormat;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/** Answers one request to a calculator's form: a new form, a result, a download, or the form again with what to mend. */
public final class CalculatorPage {
    private final Calculator calculator;
    private final Description description;
    private final Call call;
    private final Site site;
    private final Tables tables;
    private final Spelling spelling;
    private final Submission submission;
    private final Labels labels;

    CalculatorPage(Calculator calculator, Call call, Map<String, byte[]> files, Site site) {
        this.calculator = calculator;
        this.description = calculator.description();
        this.call = call;
        this.site = site;
        this.tables = site.tables();
        this.spelling = new Spelling(true, description.country(), currencyAsSent(), site.today(description.country()));
        this.submission = new Submission(description, call.parameters(), files, spelling);
        this.labels = new Labels(
                description,
                Wording.forPeople(
                        call.language(), description.country(), InputReader.currency(calculator, submission.raw())));
    }

    /** Before any upload is read, which needs to know it. */
    private Currency currencyAsSent() {
        RawInput choices = RawInput.empty();
        description.fields().forEach(field -> choices.fields().put(field.name(), call.parameter(field.name())));
        return InputReader.currency(calculator, choices);
    }

    /** Renders a result page and throws it away, to load and warm what that takes. */
    public static void prime(Calculation calculation, Language language, Site site) {
        new CalculatorPage(
                        calculation.calculator(),
                        Call.internal(
                                calculation.description().page(),
                                language,
                                calculation.input().parameters(calculation.description())),
                        Map.of(),
                        site)
                .answer();
    }

    Reply answer() {
        Optional<ListField> template = description.list(call.parameter("template"));
        if (template.isPresent()) {
            return Reply.file(
                    ReportFormat.CSV.mediaType(),
                    Delimited.csvFile(List.of(FormTexts.headings(template.get(), labels))),
                    "redito-" + template.get().name() + ".csv");
        }
        try {
            if (!submission.tooLarge() && !submission.inReview() && isFresh()) {
                return page(Outcome.ofFaults(List.of()), true);
            } else if (submission.tooLarge()
                    || submission.inReview()
                    || Stream.of("add", "remove", "edit", "discard").anyMatch(call.parameters()::containsKey)) {
                description
                        .lists()
                        .forEach(list -> list.requireRoomFor(
                                submission.raw().rows(list.name()).size()));
                Reply page = page(Outcome.ofFaults(submission.faults()), false);
                boolean asks = submission.inReview() && !call.parameters().containsKey("review");
                return submission.tooLarge() ? page.withStatus(413) : asks ? page.withStatus(422) : page;
            }
            return calculate(InputReader.read(calculator, submission.raw(), spelling));
        } catch (InvalidInputException | TooLargeException refusal) {
            Problem problem = Problem.of(refusal);
            return page(Outcome.ofFaults(problem.faults()), false).withStatus(problem.status());
        }
    }

    private Reply calculate(Input input) {
        Doubts doubts = new Doubts(Doubt.about(input, tables, typed -> true));
        if (doubts.stop(call)) {
            return page(Outcome.of(doubts, submission.raw()), false).withStatus(422);
        }
        Outcome outcome = Outcome.of(calculator, input, tables, Frame.estimates(call), labels.wording());
        if (outcome.calculation().isEmpty()) {
            // Typing the values is a normal step of the form, so this is no error status.
            return page(outcome, false).withStatus(200);
        }
        call.add("heading", submission.parameter("heading"));
        return ReportFormat.named(call.parameter("format"))
                .map(format -> Reply.download(format, outcome.calculation().get(), call, site))
                .orElseGet(() -> page(outcome, false));
    }

    /** A browser sends every text field, even an empty one. So an embed's URL without some of them is only a prefill. */
    private boolean isFresh() {
        RawInput raw = submission.raw();
        if (call.parameters().containsKey("prefill")
                || (raw.fields().isEmpty()
                        && raw.lists().values().stream().allMatch(List::isEmpty)
                        && raw.faults().isEmpty())) {
            return true;
        }
        return call.path().startsWith("/embed/")
                && description.fields().stream()
                        .anyMatch(field -> field.required() && !raw.fields().containsKey(field.name()));
    }

    private Reply page(Outcome outcome, boolean fresh) {
        Wording wording = labels.wording();
        Frame frame = Frame.of(
                call,
                wording,
                (outcome.faults().isEmpty() ? "" : wording.of("form.error-title") + " ") + labels.title(),
                state(outcome));
        Set<String> locked =
                Set.copyOf(List.of(frame.carried().getOrDefault("lock", "").split("[,\\s]+", -1)));
        FormView form = FormView.of(
                labels,
                InputReader.currency(calculator, submission.raw()),
                submission,
                new FormView.State(
                        outcome.faults(),
                        outcome.missing(),
                        fresh,
                        locked,
                        call.parameter("add"),
                        tables,
                        spelling.today()));
        String action = frame.pathOf(description);
        Method method = description.method();
        List<CalculatorView.Answer> shortcuts = outcome.shortcuts().stream()
                .filter(way -> !locked.contains(way.name().substring(Submission.ANSWER.length())))
                .toList();
        List<String> standIns = form.needsValues()
                ? calculator.standIns().stream().map(Field::name).toList()
                : List.of();
        return Reply.page(Templates.calculator(
                frame,
                Guidance.of(outcome, form, standIns, shortcuts, spelling.today(), labels, frame),
                new CalculatorView(
                        labels.title(),
                        wording.of("group." + description.group()),
                        labels.lead(),
                        action,
                        new Link(frame.link(method.page()), method.title(wording), method.basis(wording)),
                        Call.url(action, example(frame, locked)),
                        form.without(standIns),
                        outcome.calculation().isEmpty() && outcome.missing().isEmpty()
                                ? DataNotice.of(description, tables, frame)
                                : List.of(),
                        outcome.calculation().stream()
                                .map(calculation -> ResultView.of(calculation, labels, frame))
                                .toList(),
                        shortcuts,
                        wording.find(description.scope() + ".if-missing").orElse(""))));
    }

    /** What a link must carry to show this page again. */
    private Map<String, String> state(Outcome outcome) {
        Map<String, String> state = outcome.calculation()
                .map(calculation -> calculation.input().parameters(description))
                .orElseGet(() -> new LinkedHashMap<>(call.parameters()));
        state.values().removeIf(String::isEmpty);
        return state;
    }

    /** The first worked example, with whatever an embedding site has fixed. */
    private Map<String, String> example(Frame frame, Set<String> locked) {
        Map<String, String> example =
                RawInput.parametersOf(description.examples().get(0));
        submission.raw().fields().forEach((name, text) -> {
            if (locked.contains(name)) {
                example.put(name, text);
            }
        });
        example.putAll(frame.carried());
        return example;
    }
}
