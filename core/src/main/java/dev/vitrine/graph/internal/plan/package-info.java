/** What the compiler gives, in immutable values with Vulkan's numbers: steps, memory, barriers and submissions. */
@NullMarked
package dev.vitrine.graph.internal.plan;

import org.jspecify.annotations.NullMarked;
