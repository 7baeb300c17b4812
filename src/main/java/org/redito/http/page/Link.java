package org.redito.http.page;

/** A link, with a line that says more about it, or an empty one. */
public record Link(String url, String text, String note) {}
