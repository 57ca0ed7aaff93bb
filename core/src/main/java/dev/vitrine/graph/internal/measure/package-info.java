/** What a frame's passes count and take on the device. */
@NullMarked
package dev.vitrine.graph.internal.measure;

import org.jspecify.annotations.NullMarked;
