/** Streams the XML of model files through the JDK's parser, with no entities and no DTD. */
@NullMarked
package dev.vitrine.asset.internal.xml;

import org.jspecify.annotations.NullMarked;
