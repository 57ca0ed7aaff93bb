package dev.vitrine.graph;

/** What a pass records: a {@link dev.vitrine.draw.DrawNode}. Not to be implemented. */
public interface PassContent {}
