package org.redito.http.page;

/** A label and its text. */
public record Pair(String label, String text) {}
