/**
 * What is shown: nodes, geometry, materials, lights, cameras, skins and clips. These are descriptions that hold no
 * device object, and any thread may read and change them. Imports only {@code texture}.
 */
@NullMarked
package dev.vitrine.scene;

import org.jspecify.annotations.NullMarked;
