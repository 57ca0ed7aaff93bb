/**
 * Describes a device in the terms of Khronos's profile files, and checks it against them. It may import the rest of
 * {@code gpu}.
 */
@NullMarked
package dev.vitrine.gpu.internal.profile;

import org.jspecify.annotations.NullMarked;
