/** What a load does for its reader: finding readers, zips, textures, progress, cancelling and checks of the result. */
@NullMarked
package dev.vitrine.asset.internal.load;

import org.jspecify.annotations.NullMarked;
