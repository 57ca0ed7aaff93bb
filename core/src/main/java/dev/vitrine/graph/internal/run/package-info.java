/** The executor: gives a plan its Vulkan objects, and records and submits it, for one surface on one device. */
@NullMarked
package dev.vitrine.graph.internal.run;

import org.jspecify.annotations.NullMarked;
