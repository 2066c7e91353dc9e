package io.syncplan.cli.internal.solving;

/** What a result is to hold beyond its embedding or reason: one component for each flag. */
public record Extras(boolean augment, boolean faces, boolean prove) {}
