/** The instance, the devices, and the rules by which they are chosen and their objects freed. */
@NullMarked
package dev.vitrine.gpu.internal;

import org.jspecify.annotations.NullMarked;
