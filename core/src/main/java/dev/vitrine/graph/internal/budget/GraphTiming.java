package dev.vitrine.graph.internal.budget;

/** How long a graph took in the last draft frame in which it ran on a surface. */
public final class GraphTiming {
    double estimate;
    double nanos;

    /** The number of that draft, and of the series of drafts with no jump of the camera to which it belonged. */
    long draft;

    long series = -1;
}
