package dev.bough.io.rows;

/** How a text is split into rows and cells. */
public record Dialect(Separator separator, CommentMarks comments) {}
