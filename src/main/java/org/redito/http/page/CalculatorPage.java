package org.redito.http.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Companion;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.InputReader;
import org.redito.calculators.model.Inquiry;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.Outcome;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Shortcut;
import org.redito.calculators.model.Spelling;
import org.redito.calculators.situations.Situation;
import org.redito.core.Currency;
import org.redito.core.Fault;
import org.redito.core.InvalidInputException;
import org.redito.core.Missing;
import org.redito.core.Tables;
import org.redito.core.TooLargeException;
import org.redito.core.Value;
import org.redito.http.Call;
import org.redito.http.Problem;
import org.redito.http.Reply;
import org.redito.http.Site;
import org.redito.http.form.FormTexts;
import org.redito.http.form.FormView;
import org.redito.http.form.Intent;
import org.redito.http.form.SentForm;
import org.redito.http.form.Submission;
import org.redito.report.Delimited;
import org.redito.report.Report;
import org.redito.report.ReportFormat;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/** Answers one request to a calculator's form: a new form, a result, a download, or the form again with what to mend. */
public final class CalculatorPage {
    /** The parameter with which {@code live.js} asks for only the parts of the page that change. */
    private static final String LIVE = "live";

    private final FormPage page;
    private final Calculator calculator;
    private final Description description;
    private final Call call;
    private final Tables tables;
    private final Spelling spelling;
    private final LinkOptions options;
    private final Set<String> locked;
    private final Submission submission;
    private final Labels labels;
    private final boolean live;

    CalculatorPage(FormPage page, Call call, Map<String, byte[]> files, Site site) {
        this.page = page;
        this.calculator = page.calculator();
        this.description = calculator.description();
        this.call = call;
        // Taken out, so that no link on the page passes it on.
        this.live = call.parameters().remove(LIVE) != null;
        this.tables = site.tables();
        this.spelling = new Spelling(true, description.country(), currencyAsSent(), site.today(description.country()));
        this.options = LinkOptions.of(call);
        this.locked = SentForm.fieldsIn(options.lock());
        this.submission = Submission.read(
                description, new SentForm(call.parameters(), files, options.embedded(), locked), spelling);
        this.labels = page.labels(Wording.forPeople(
                call.language(), description.country(), InputReader.currency(calculator, submission.raw())));
    }

    /**
     * The currency that the form's own fields choose. It is worked out before any upload is read, because reading one
     * needs it.
     */
    private Currency currencyAsSent() {
        return InputReader.currency(calculator, RawInput.of(call.parameters()));
    }

    /** Renders a result page and throws it away, to load and warm what that takes. */
    public static void prime(Calculation calculation, Language language, Site site) {
        Description description = calculation.description();
        Call call =
                Call.internal(description.page(), language, calculation.input().parameters(description));
        new CalculatorPage(FormPage.of(calculation.calculator()), call, Map.of(), site).answer();
        if (description.list(ListField.Role.PAYMENTS).isPresent()) {
            // An upload loads the reader of sheets and its vocabulary.
            byte[] sheet = "Concepto;Fecha;Importe\nAlquiler;10/03/2024;1000\n".getBytes(UTF_8);
            Call upload = Call.internal(
                    description.page(), language, calculation.input().parameters(description));
            new CalculatorPage(FormPage.of(calculation.calculator()), upload, Map.of("file.debts", sheet), site)
                    .answer();
        }
    }

    Reply answer() {
        Intent intent = submission.intent();
        if (intent instanceof Intent.Template template) {
            return Reply.file(
                    ReportFormat.CSV.mediaType(),
                    Delimited.csvFile(List.of(FormTexts.headings(template.list(), labels))),
                    "redito-" + template.list().name() + ".csv");
        }
        try {
            if (submission.tooLarge() || submission.inReview() || intent instanceof Intent.Edit) {
                description.lists().forEach(list -> submission.raw().requireRoomFor(list, 0));
                Reply form = form(submission.faults());
                boolean asks = submission.inReview() && !(intent instanceof Intent.Review);
                return submission.tooLarge() ? form.withStatus(413) : asks ? form.withStatus(422) : form;
            }
            return intent instanceof Intent.Open ? form(List.of()) : calculate(intent);
        } catch (InvalidInputException | TooLargeException refusal) {
            Problem problem = Problem.of(refusal);
            return form(problem.faults()).withStatus(problem.status());
        }
    }

    private Reply calculate(Intent intent) {
        Inquiry inquiry = new Inquiry(calculator, InputReader.read(calculator, submission.raw(), spelling), tables);
        Doubts doubts = new Doubts(inquiry.doubts());
        if (doubts.stopForm(intent, options)) {
            return page(Optional.empty(), doubts.faults(submission.raw()), doubts.token())
                    .withStatus(422);
        }
        Outcome outcome = inquiry.outcome(new Inquiry.Leeway(options.estimate(), true));
        if (!(outcome instanceof Outcome.Answered answered)) {
            // Typing the values is a normal step of the form, so this is no error status.
            return page(Optional.of(outcome), List.of(), "").withStatus(200);
        }
        if (intent instanceof Intent.DownloadUnprojected) {
            return unprojected(answered)
                    .map(calculation -> download(ReportFormat.PDF, calculation))
                    .orElseGet(() -> page(Optional.of(outcome), List.of(), ""));
        }
        return ReportFormat.named(intent instanceof Intent.Download download ? download.format() : "")
                .map(format -> download(format, answered.calculation()))
                .orElseGet(() -> page(Optional.of(outcome), List.of(), ""));
    }

    /**
     * The result up to the last published value. If the tables have caught up since the page was shown, that is the
     * whole result. It is empty if no shorter period is exact, in which case the page offers no such download.
     */
    private Optional<Calculation> unprojected(Outcome.Answered answered) {
        if (!answered.calculation().estimation().isEstimated()) {
            return Optional.of(answered.calculation());
        }
        return EstimateView.unprojected(answered.companions(spelling.today())).map(Companion::calculation);
    }

    private Reply download(ReportFormat format, Calculation calculation) {
        Report report = Report.of(calculation, call.language(), submission.heading(), spelling.today());
        return Reply.download(format, report.withSituation(options.situation().map(Situation::scope)));
    }

    private Reply form(List<Fault> faults) {
        return page(Optional.empty(), faults, "");
    }

    /**
     * @param insist when implausible typed values stopped the form, the token with which the user confirms them; else
     *     empty
     */
    private Reply page(Optional<Outcome> outcome, List<Fault> faults, String insist) {
        Wording wording = labels.wording();
        Optional<Outcome.Answered> answer =
                outcome.filter(Outcome.Answered.class::isInstance).map(Outcome.Answered.class::cast);
        Optional<Calculation> calculation = answer.map(Outcome.Answered::calculation);
        String title = (faults.isEmpty() ? "" : wording.of("form.error-title") + " ") + labels.title();
        Frame frame = Frame.of(call, wording, title, state(calculation)).described(labels.lead(), page.group());
        List<Missing> missing = outcome.map(Outcome::missing).orElse(List.of());
        FormView form = page.form(
                labels,
                InputReader.currency(calculator, submission.raw()),
                submission,
                new FormView.State(faults, missing, submission.intent(), locked, tables, spelling.today()));
        String action = options.path(description);
        List<CalculatorView.Answer> shortcuts = outcome.map(this::shortcuts).orElse(List.of());
        List<String> standIns = form.needsValues()
                ? calculator.standIns().stream().map(Field::name).toList()
                : List.of();
        Guidance guidance = Guidance.of(answer, insist, form, standIns, shortcuts, spelling.today(), labels, frame);
        CalculatorView view = new CalculatorView(
                labels.title(),
                wording.of("group." + description.group()),
                labels.lead(),
                action,
                frame.link(description.method()),
                options.url(action, example()),
                form.without(standIns),
                outcome.isEmpty() ? DataNotice.of(page.withUsualTables(), tables, frame) : Optional.empty(),
                calculation.map(result -> ResultView.of(result, labels, frame)),
                shortcuts,
                wording.find(description.scope() + ".if-missing").orElse(""));
        if (!live) {
            return Reply.page(Templates.calculator(frame, guidance, view));
        }
        // live.js needs the form's inputs too when there are errors, to copy each field's message, and when a field can
        // stand in for missing table values, to know where in the form that field belongs.
        boolean withEntries = !form.errors().isEmpty() || !calculator.standIns().isEmpty();
        return Reply.page(Templates.live(frame, guidance, view, withEntries));
    }

    /** The buttons that shorten the period, unless an embedding site has fixed its end. */
    private List<CalculatorView.Answer> shortcuts(Outcome outcome) {
        List<CalculatorView.Answer> buttons = new ArrayList<>();
        if (outcome instanceof Outcome.Unanswered ways) {
            ways.toLastPublished()
                    .flatMap(way -> button(
                            way, way.shown() instanceof Value.Month ? "look-up.shortcut-month" : "look-up.shortcut"))
                    .ifPresent(buttons::add);
        }
        outcome.toLastEstimable()
                .flatMap(way -> button(
                        way,
                        way.shown() instanceof Value.Month
                                ? "look-up.shortcut-projected-month"
                                : "look-up.shortcut-projected"))
                .ifPresent(buttons::add);
        return buttons;
    }

    private Optional<CalculatorView.Answer> button(Shortcut<?> way, String key) {
        String field = way.field().name();
        if (locked.contains(field)) {
            return Optional.empty();
        }
        String text = labels.wording().with(key, way.shown());
        return Optional.of(new CalculatorView.Answer(Submission.ANSWER + field, way.spelt(), text));
    }

    /**
     * What a link must carry to show this page again. A blank cell stays if its row is in use, because a stretch with a
     * blank multiplier has none, whereas one that leaves it out inherits the case's.
     */
    private Map<String, String> state(Optional<Calculation> calculation) {
        if (calculation.isPresent()) {
            return calculation.get().input().parameters(description);
        }
        Map<String, String> state = new LinkedHashMap<>(call.parameters());
        Set<String> rowsInUse = new HashSet<>();
        state.forEach((name, text) -> {
            if (!text.isEmpty()) {
                rowOf(name).ifPresent(rowsInUse::add);
            }
        });
        state.entrySet()
                .removeIf(field -> field.getValue().isEmpty()
                        && rowOf(field.getKey()).filter(rowsInUse::contains).isEmpty());
        return state;
    }

    /** {@code debts[2].amount} is in the row {@code debts[2]}. */
    private static Optional<String> rowOf(String name) {
        int end = name.indexOf(']');
        return end < 0 ? Optional.empty() : Optional.of(name.substring(0, end + 1));
    }

    /** The first worked example, with whatever an embedding site has fixed. */
    private Map<String, String> example() {
        Map<String, String> example = page.example();
        locked.forEach(name -> submission.raw().field(name).ifPresent(text -> example.put(name, text)));
        return example;
    }
}
