/** A crowd that is posed, culled and given its levels of detail on the GPU. {@code Crowd} draws; the rest make people. */
@NullMarked
package dev.vitrine.studio.examples.crowd;

import org.jspecify.annotations.NullMarked;
