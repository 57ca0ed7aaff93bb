/** The small controls that the studio's panels are made of. They know nothing of scenes. */
@NullMarked
package dev.vitrine.studio.fx.control;

import org.jspecify.annotations.NullMarked;
