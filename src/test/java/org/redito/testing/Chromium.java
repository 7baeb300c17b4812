package org.redito.testing;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Debian's Chromium, headless, for the tests of one class. */
public final class Chromium implements AutoCloseable {
    private final Playwright playwright;
    private final Browser browser;

    public Chromium() {
        // An assertion waits only as long as it must. The limit is long so that a busy machine fails no test.
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        Path program = Outside.program("chromium", "chromium-browser", "google-chrome");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program));
    }

    /** A small phone in Spanish, with nothing kept from an earlier page. */
    public Page phone(boolean scripts, ColorScheme scheme) {
        return window(320, 640, scripts, scheme);
    }

    public Page window(int width, int height, boolean scripts, ColorScheme scheme) {
        browser.contexts().forEach(BrowserContext::close);
        return browser.newContext(new Browser.NewContextOptions()
                        .setLocale("es")
                        .setViewportSize(width, height)
                        .setJavaScriptEnabled(scripts)
                        .setColorScheme(scheme))
                .newPage();
    }

    /** What axe finds against WCAG 2.2 AA. */
    public static List<String> accessibilityFaults(Page page) {
        // Axe spends most of its time describing the elements that pass, unless it is asked only for violations.
        AxeRunOptions options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        return new AxeBuilder(page)
                        .options(options)
                        .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                        .setLegacyMode(true)
                        .analyze()
                        .getViolations()
                        .stream()
                        .map(rule ->
                                rule.getId() + " at " + rule.getNodes().get(0).getHtml())
                        .toList();
    }

    public static String figure(Page page) {
        return page.locator(".figure").textContent().replace('\u00a0', ' ');
    }

    /** Fills in a form from "name=text" entries, in order, sends it and gives its large figure. */
    public static String complete(Page page, String url, String... entries) {
        page.navigate(url);
        for (String entry : entries) {
            String name = "[name='" + entry.substring(0, entry.indexOf('=')) + "']";
            String text = entry.substring(entry.indexOf('=') + 1);
            if (page.locator("[type=radio]" + name).count() > 0) {
                page.check(name + "[value=" + text + "]");
            } else {
                page.fill(name, text);
            }
        }
        page.click("#calculate");
        return figure(page);
    }

    @Override
    public void close() {
        playwright.close();
    }
}
