package org.redito.http.page;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Referral;
import org.redito.calculators.model.SimpleKind;
import org.redito.http.Call;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/**
 * What surrounds a page's content.
 *
 * @param carried parameters that every link and form on the page passes on
 * @param otherLanguageUrl this same page in the other language, or empty when it holds too much for a link
 */
public record Frame(
        Wording wording,
        String title,
        boolean embedded,
        Optional<Accent> accent,
        Map<String, String> carried,
        String otherLanguageUrl) {
    static final int LONGEST_URL = 2000;

    static Frame of(Call call, Wording wording, String title) {
        return of(call, wording, title, call.parameters());
    }

    static Frame of(Call call, Wording wording, String title, Map<String, String> state) {
        // One leading slash only: two would make the link lead to another host.
        String path = call.path().replaceFirst("^[/\\\\]+", "/");
        boolean embedded = path.startsWith("/embed/");
        Map<String, String> carried = new LinkedHashMap<>();
        call.chosenLanguage().ifPresent(language -> carried.put("lang", language.code()));
        Optional<Accent> accent = embedded ? Accent.parse(call.parameter("accent")) : Optional.empty();
        accent.ifPresent(colour -> carried.put("accent", colour.hex()));
        if (embedded && !call.parameter("lock").isBlank()) {
            carried.put("lock", call.parameter("lock"));
        }
        if (embedded && call.parameter("theme").matches("dark|auto")) {
            carried.put("theme", call.parameter("theme"));
        }
        if (!estimates(call)) {
            carried.put("estimate", "false");
        }
        if (call.parameter(Doubts.INSIST).matches("\\p{XDigit}{1,8}")) {
            carried.put(Doubts.INSIST, call.parameter(Doubts.INSIST));
        }
        Map<String, String> other = new LinkedHashMap<>(state);
        other.putAll(carried);
        other.put("lang", wording.language() == Language.ES ? "en" : "es");
        String url = other.size() > LONGEST_URL / 10 ? "" : Call.url(path, other);
        return new Frame(wording, title, embedded, accent, carried, url.length() > LONGEST_URL ? "" : url);
    }

    /** A page estimates unless it is told not to. Whatever else the parameter holds is taken for a no. */
    static boolean estimates(Call call) {
        return call.parameter("estimate").isBlank() || SimpleKind.meansYes(call.parameter("estimate"));
    }

    boolean estimates() {
        return !carried.containsKey("estimate");
    }

    /** A calculator's form, in this same frame. */
    String pathOf(Description description) {
        return (embedded ? "/embed" : "") + description.page();
    }

    /** A message. */
    public String t(String key) {
        return wording.of(key);
    }

    public String language() {
        return wording.language().code();
    }

    public String otherLanguage() {
        return wording.language() == Language.ES ? "en" : "es";
    }

    /** An embed is light unless its host asks otherwise, since the host page may not follow the reader's setting. */
    public String theme() {
        return embedded ? carried.getOrDefault("theme", "light") : "auto";
    }

    /** A page of the full site, in the language that was chosen. */
    public String link(String path) {
        return link(path, Map.of());
    }

    String link(String path, Map<String, String> parameters) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        Optional.ofNullable(carried.get("lang")).ifPresent(language -> all.put("lang", language));
        return Call.url(path, all);
    }

    /** Another calculator's result, on the full site. */
    String link(Referral referral) {
        Map<String, String> parameters = new LinkedHashMap<>(referral.parameters());
        Optional.ofNullable(carried.get("estimate")).ifPresent(off -> parameters.put("estimate", off));
        return link(referral.page(), parameters);
    }

    /** Links out of an embed open a new tab, as the full site refuses to be framed. */
    public String target() {
        return embedded ? "_blank" : "_self";
    }

    public String asset(String name) {
        return Assets.url(name);
    }

    public String accentSheet() {
        return accent.map(colour -> "/accent/" + colour.hex() + ".css").orElse("");
    }

    public Set<Map.Entry<String, String>> hidden() {
        return carried.entrySet();
    }
}
