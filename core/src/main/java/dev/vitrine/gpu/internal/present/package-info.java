/** Swapchains on native windows. Only X11 has been run; Windows and macOS follow the extensions' specifications. */
@NullMarked
package dev.vitrine.gpu.internal.present;

import org.jspecify.annotations.NullMarked;
