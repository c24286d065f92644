package dev.bough.io.text;

/** How a text is split into rows and cells. */
public record Dialect(Separator separator, CommentMarks comments) {}
