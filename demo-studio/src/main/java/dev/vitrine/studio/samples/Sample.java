package dev.vitrine.studio.samples;

import java.util.List;

/** What one file holds. Skinned vertices name their joints by index into {@code joints}. */
record Sample(String name, List<Part> roots, List<Part> joints, List<Clip> clips) {}
