package dev.vitrine.gpu.internal.profile;

/**
 * A device as plain values.
 *
 * @param version the device's own
 * @param usedMinor the minor version in use, which the loader or the cap may hold below the device's
 */
record Description(Version version, int usedMinor, Capabilities has) {}
