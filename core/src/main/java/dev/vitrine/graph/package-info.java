/**
 * The render graph. Passes say what they read and write; order, subpasses, memory, barriers and queues are derived.
 * Imports {@code gpu} and {@code texture}.
 */
@NullMarked
package dev.vitrine.graph;

import org.jspecify.annotations.NullMarked;
