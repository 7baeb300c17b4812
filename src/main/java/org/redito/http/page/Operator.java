package org.redito.http.page;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import org.redito.http.Site;
import org.redito.rates.Settings;

/** Who runs this site, from {@code REDITO_OPERATOR_NAME} and {@code REDITO_OPERATOR_CONTACT}. Templates read it by name. */
@Singleton
@Named("operator")
public class Operator {
    private final String name;
    private final String contact;

    @Inject
    Operator(Site site) {
        this(site.settings());
    }

    Operator(Settings settings) {
        name = settings.text("REDITO_OPERATOR_NAME").orElse("").strip();
        contact = settings.text("REDITO_OPERATOR_CONTACT").orElse("").strip();
    }

    public String name() {
        return name;
    }

    public String contact() {
        return contact;
    }

    /** Empty when the contact is neither an e-mail address nor an https URL, and so is shown as text. */
    public String contactUrl() {
        return contact.matches("https://\\S+")
                ? contact
                : contact.matches("[\\w.+-]+@[\\w.-]+") ? "mailto:" + contact : "";
    }
}
