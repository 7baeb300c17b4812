package org.redito.http.page;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.SimpleKind;
import org.redito.calculators.model.Spelling;
import org.redito.http.Call;
import org.redito.http.EmbedOrigins;
import org.redito.http.Reply;
import org.redito.http.Site;
import org.redito.http.form.ControlView;
import org.redito.http.form.PresetForm;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/** Builds the one line that a bank pastes into its site. */
@Path("/")
public class BuilderPage {
    private static final String LOCK = "lock.";

    private final Site site;
    private final PublicAddress address;

    /** @param previewUrl empty when the embed policy does not let this site frame itself */
    public record View(
            String page,
            List<ControlView.Option> calculators,
            List<Preset> presets,
            List<ControlView> looks,
            String snippet,
            String previewUrl,
            String title) {}

    /** A field that the bank may fill in, and the box that locks it. */
    public record Preset(ControlView control, String lockName, boolean locked) {}

    BuilderPage(Site site, PublicAddress address) {
        this.address = address;
        this.site = site;
    }

    @GET
    @Path("integrar")
    public Response builder(HttpServerRequest request) {
        Call call = Call.of(request);
        FormPage page = FormPage.at(call.parameter("calculator"))
                .or(() -> FormPage.at("/ar/tec"))
                .orElseThrow();
        Description description = page.asked();
        Wording wording = Wording.forPeople(call.language(), description.country());
        Labels labels = new Labels(description, page.labels(wording).wording());
        Map<String, String> sent = sentFor(description, call);
        PresetForm form = new PresetForm(
                labels, sent, Spelling.typedIn(description.country(), site.today(description.country())));

        Map<String, String> settings = new LinkedHashMap<>(form.values());
        String locked =
                settings.keySet().stream().filter(name -> isLocked(name, sent)).collect(Collectors.joining(","));
        Optional<Accent> accent = Accent.parse(call.parameter("accent"));
        Language language = Language.of(call.parameter("embedLang")).orElse(Language.ES);
        boolean estimate = !call.parameter("embedEstimate").equals("false");
        settings.putAll(new LinkOptions(
                        Optional.of(language),
                        estimate,
                        "",
                        true,
                        accent,
                        call.parameter("theme"),
                        locked,
                        Optional.empty())
                .parameters());
        accent.ifPresent(colour -> settings.put("accent", "#" + colour.hex()));

        String origin = address.originOr(call);
        String title = page.labels(Wording.forPrograms(language)).title();
        Map<String, String> preview = new LinkedHashMap<>(settings);
        preview.put("prefill", "1");
        View view = new View(
                description.page(),
                FormPage.all().stream()
                        .sorted(Comparator.comparing(FormPage::group))
                        .map(each -> new ControlView.Option(
                                each.path(),
                                wording.of("group." + each.group()) + ": "
                                        + each.labels(wording).title(),
                                "",
                                each.equals(page)))
                        .toList(),
                form.controls().stream()
                        .map(control -> new Preset(control, LOCK + control.name(), isLocked(control.name(), sent)))
                        .toList(),
                form.looks(accent.isPresent() || call.parameter("accent").isBlank()),
                snippet(origin, description, title, settings),
                EmbedOrigins.of(site.settings()).allows(origin) ? Call.url("/embed" + description.page(), preview) : "",
                title);
        return address.keptIfSet(Reply.page(Templates.builder(
                        Frame.of(call, wording, wording.of("builder.title")).described(wording.of("builder.lead")),
                        view)))
                .to(call);
    }

    /**
     * The form names the calculator whose fields it showed. When another has been chosen since, those presets are
     * dropped, because a field of the same name may mean something else there. The looks are kept.
     */
    private static Map<String, String> sentFor(Description description, Call call) {
        Map<String, String> sent = new LinkedHashMap<>(call.parameters());
        if (!sent.getOrDefault("shown", description.page()).equals(description.page())) {
            sent.keySet()
                    .removeIf(name ->
                            name.startsWith(LOCK) || description.field(name).isPresent());
        }
        return sent;
    }

    private static boolean isLocked(String field, Map<String, String> sent) {
        return SimpleKind.meansYes(sent.getOrDefault(LOCK + field, ""));
    }

    /** The script tag to paste. The loader turns {@code data-due-date} back into {@code dueDate}. */
    private static String snippet(String origin, Description description, String title, Map<String, String> settings) {
        StringBuilder tag = new StringBuilder("<script")
                .append(attribute("src", origin + "/embed.js"))
                .append(attribute("data-calculator", description.page().substring(1)))
                .append(attribute("data-title", title));
        settings.forEach((name, value) ->
                tag.append(attribute("data-" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT), value)));
        return tag.append(" async></script>").toString();
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\""
                + value.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;") + "\"";
    }
}
