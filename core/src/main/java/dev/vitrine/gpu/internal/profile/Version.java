package dev.vitrine.gpu.internal.profile;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A version of Vulkan. Patches don't count in its order: they add nothing, and SwiftShader's is always 0. */
record Version(int major, int minor, int patch) implements Comparable<Version> {
    private static final Comparator<Version> ORDER =
            Comparator.comparingInt(Version::major).thenComparingInt(Version::minor);

    static Version unpack(int packed) {
        return new Version(packed >>> 22 & 0x7f, packed >>> 12 & 0x3ff, packed & 0xfff);
    }

    static Optional<Version> parse(String text) {
        if (!text.matches("\\d{1,4}(\\.\\d{1,4}){1,2}")) {
            return Optional.empty();
        }
        int[] parts = Stream.of((text + ".0").split("\\."))
                .mapToInt(Integer::parseInt)
                .toArray();
        return Optional.of(new Version(parts[0], parts[1], parts[2]));
    }

    @Override
    public int compareTo(Version other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch;
    }
}
