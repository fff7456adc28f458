package org.antinode.web.page;

/** Starts the page. */
public final class Page {
    private Page() {}

    public static void main(String[] args) {}
}
