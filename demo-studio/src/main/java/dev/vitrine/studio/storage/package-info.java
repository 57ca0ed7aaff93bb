/** What the studio keeps on disk: scene files, as docs/scene-files.md describes them, and preferences. */
@NullMarked
package dev.vitrine.studio.storage;

import org.jspecify.annotations.NullMarked;
