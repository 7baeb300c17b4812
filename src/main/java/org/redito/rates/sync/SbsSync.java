package org.redito.rates.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.temporal.ChronoUnit.DAYS;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redito.core.Codes;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.input.UnreadableException;
import org.redito.peru.SbsRate;
import org.redito.rates.Catalogue;
import org.redito.rates.SbsPage;
import org.redito.rates.SeriesInfo;
import org.redito.rates.read.ColumnReader;
import org.redito.rates.read.Entry;
import org.redito.rates.store.Snapshot;
import org.redito.rates.store.TableFile;
import org.redito.rates.update.Importer;
import org.redito.wording.Wording;

/** Fills the SBS's tables, newest missing days first. Each page is stored as it comes, so any run resumes the last. */
final class SbsSync {
    /** Lists the pages that had nothing for a date, so that they do not use up every later run. */
    static final String BLANK_DAYS_FILE = "sbs-blank-days.txt";
    /** A day this recent may just be late, and is asked for again. */
    private static final int LATE_DAYS = 7;

    /** So many old days of one page without a single figure are more likely a changed page than missing data. */
    private static final int SUSPECT_BLANKS = 10;

    private final SbsSite site;
    private final Importer importer;
    private final Consumer<String> progress;
    private final LocalDate today;

    private record Wanted(SbsPage page, LocalDate date) {
        String line() {
            return Codes.of(page) + " " + date;
        }
    }

    SbsSync(SbsSite site, Importer importer, Consumer<String> progress, LocalDate today) {
        this.site = site;
        this.importer = importer;
        this.progress = progress;
        this.today = today;
    }

    /** A page that fails is dropped for this run, and a bot challenge ends it. */
    void run(Snapshot tables, int mostPages, Consumer<String> failures) throws IOException {
        List<Wanted> wanted = wanted(tables, mostPages);
        Set<SbsPage> failed = EnumSet.noneOf(SbsPage.class);
        List<Wanted> blanks = new ArrayList<>();
        EnumSet<SbsPage> gaveFigures = EnumSet.noneOf(SbsPage.class);
        for (int i = 0; i < wanted.size(); i++) {
            Wanted next = wanted.get(i);
            try {
                if (!failed.contains(next.page())) {
                    int figures = fetch(next, "[" + (i + 1) + "/" + wanted.size() + "] sbs " + next.line() + ": ");
                    if (figures > 0) {
                        gaveFigures.add(next.page());
                    }
                    if (figures < seriesOf(next.page()).size() && DAYS.between(next.date(), today) > LATE_DAYS) {
                        blanks.add(next);
                    }
                }
            } catch (SyncException failure) {
                failures.accept("sbs " + next.line() + ": " + failure.getMessage());
                failed.addAll(
                        failure instanceof SbsSite.ChallengeException
                                ? EnumSet.allOf(SbsPage.class)
                                : Set.of(next.page()));
            } catch (UnreadableException refused) {
                failures.accept("sbs " + next.line() + ": " + Wording.forOperator(refused.problem()));
            }
        }
        for (SbsPage page : EnumSet.complementOf(gaveFigures)) {
            if (blanks.stream().filter(blank -> blank.page() == page).count() >= SUSPECT_BLANKS) {
                failures.accept("sbs " + Codes.of(page)
                        + ": no day had any figure, so the page may have changed. If they are truly blank, list them in "
                        + BLANK_DAYS_FILE);
                blanks.removeIf(blank -> blank.page() == page);
            }
        }
        remember(blanks);
    }

    /** How many figures the page had for the date asked for. What it does show is stored under its own date. */
    private int fetch(Wanted wanted, String prefix) throws IOException {
        SbsSite.Shown shown = site.show(wanted.page(), wanted.date());
        Map<TableFile, List<Entry>> batch = new LinkedHashMap<>();
        for (SeriesInfo info : seriesOf(wanted.page())) {
            shown.columns().stream()
                    .filter(column -> column.holds(info) && !column.cells().isEmpty())
                    .forEach(column -> batch.put(
                            new TableFile(info, Origin.PUBLISHED),
                            ColumnReader.of(info).read(column)));
        }
        importer.write(batch);
        boolean asAsked = shown.date().equals(Optional.of(wanted.date()));
        progress.accept(prefix
                + (batch.isEmpty()
                        ? "blank"
                        : asAsked
                                ? batch.size() + " values"
                                : "the page showed " + shown.date().orElseThrow() + " instead"));
        if (shown.date()
                .filter(date -> Math.abs(DAYS.between(date, wanted.date())) > LATE_DAYS)
                .isPresent()) {
            throw new SyncException(
                    "the page showed " + shown.date().get() + ", so it is not taking the date asked for");
        }
        return asAsked ? batch.size() : 0;
    }

    private List<Wanted> wanted(Snapshot tables, int mostPages) throws IOException {
        Set<String> blank = lines(importer.store().read(BLANK_DAYS_FILE));
        Map<String, Series> held = new HashMap<>();
        Predicate<Wanted> missing = wanted -> seriesOf(wanted.page()).stream()
                .anyMatch(info -> !wanted.date().isBefore(info.since())
                        && held.computeIfAbsent(info.id(), tables::published)
                                .on(wanted.date())
                                .isEmpty());
        return Stream.iterate(today, date -> !date.isBefore(SbsRate.FIRST_DAY), date -> date.minusDays(1))
                .flatMap(date -> Arrays.stream(SbsPage.values()).map(page -> new Wanted(page, date)))
                .filter(missing.and(wanted -> !blank.contains(wanted.line())))
                .limit(mostPages)
                .toList();
    }

    private void remember(List<Wanted> blanks) throws IOException {
        if (!blanks.isEmpty()) {
            importer.store().update(BLANK_DAYS_FILE, content -> {
                Set<String> lines = lines(content);
                return lines.addAll(blanks.stream().map(Wanted::line).toList())
                        ? Optional.of((String.join("\n", lines) + "\n").getBytes(UTF_8))
                        : Optional.empty();
            });
        }
    }

    private static Set<String> lines(Optional<byte[]> content) {
        return content.stream()
                .flatMap(bytes -> new String(bytes, UTF_8).lines())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<SeriesInfo> seriesOf(SbsPage page) {
        return Catalogue.all().stream()
                .filter(info -> info.remoteIds().contains(page.name()))
                .toList();
    }
}
