/** Finds the native libraries that Vulkan starts from: LWJGL's, the loader and a fallback driver. */
@NullMarked
package dev.vitrine.gpu.internal.loader;

import org.jspecify.annotations.NullMarked;
