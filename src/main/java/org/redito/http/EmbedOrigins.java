package org.redito.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.redito.rates.Settings;

/** Who may frame the embed, from {@code REDITO_EMBED_ORIGINS}. */
public record EmbedOrigins(List<String> sources) {
    private static final String SELF = "'self'";
    private static final Pattern ORIGIN = Pattern.compile("https?://((\\*\\.)?[a-z0-9-]+(\\.[a-z0-9-]+)*)(:\\d{1,5})?");

    /** @throws IllegalArgumentException on an entry that is no origin, since a typo must not widen or break the policy */
    public static EmbedOrigins of(Settings settings) {
        List<String> sources = new ArrayList<>();
        for (String entry : settings.text("REDITO_EMBED_ORIGINS")
                .orElse(SELF)
                .toLowerCase(Locale.ROOT)
                .split("[,\\s]+", -1)) {
            String origin = entry.replaceFirst("/$", "");
            if (origin.equals("self") || origin.equals(SELF)) {
                sources.add(SELF);
            } else if (origin.equals("*") || ORIGIN.matcher(origin).matches()) {
                sources.add(origin);
            } else if (!origin.isEmpty()) {
                throw new IllegalArgumentException("REDITO_EMBED_ORIGINS holds \"" + entry
                        + "\". List origins such as https://www.banco.example, or self, or *");
            }
        }
        return new EmbedOrigins(sources.isEmpty() ? List.of(SELF) : sources);
    }

    public static boolean isOrigin(String text) {
        return ORIGIN.matcher(text).matches();
    }

    public boolean allows(String ownOrigin) {
        return sources.contains(SELF) || sources.contains("*") || sources.contains(ownOrigin);
    }
}
