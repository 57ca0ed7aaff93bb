/** The examples: one idea each, on the public API only. Their shaders are in {@code shaders/examples}. */
@NullMarked
package dev.vitrine.studio.examples;

import org.jspecify.annotations.NullMarked;
