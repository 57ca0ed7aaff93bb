/** Buffers and images on a device, their originals on the host, and the uploads between the two. */
@NullMarked
package dev.vitrine.gpu.internal.memory;

import org.jspecify.annotations.NullMarked;
