package dev.vitrine.graph.internal.plan;

import java.util.List;

/**
 * A compiled graph, but for its {@link Schedule}, which depends on the passes that a frame skips.
 *
 * @param passes those that may run, in order
 * @param dropped the names of the passes whose results nobody reads
 */
public record Plan(
        String name,
        Target target,
        List<PlannedResource> resources,
        List<PlannedPass> passes,
        List<Step> steps,
        List<String> dropped) {}
