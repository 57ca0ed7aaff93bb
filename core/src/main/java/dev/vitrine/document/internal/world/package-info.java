/** A document made into a world: its models loaded, and its edits put on their nodes. It knows no toolkit. */
@NullMarked
package dev.vitrine.document.internal.world;

import org.jspecify.annotations.NullMarked;
