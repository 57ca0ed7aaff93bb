/** What a tree of draw nodes says, as values that know no device. */
@NullMarked
package dev.vitrine.draw.internal.tree;

import org.jspecify.annotations.NullMarked;
