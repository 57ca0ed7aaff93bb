/**
 * Predicts what a graph's draws cost, and sizes the slices into which a slow frame is cut. It knows no Vulkan. Cost is
 * counted in primitives, and {@link dev.vitrine.graph.internal.budget.CostEstimate#ofLayer} converts pixels to those.
 */
@NullMarked
package dev.vitrine.graph.internal.budget;

import org.jspecify.annotations.NullMarked;
