/** The compiler: pure functions from a graph's model to its plan and schedule, one stage a file. It calls no Vulkan. */
@NullMarked
package dev.vitrine.graph.internal.compile;

import org.jspecify.annotations.NullMarked;
