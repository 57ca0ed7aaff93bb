/** The tools that look at Vulkan from outside: the validation layer, other layers and RenderDoc, and the names they show. */
@NullMarked
package dev.vitrine.gpu.internal.debug;

import org.jspecify.annotations.NullMarked;
