package dev.vitrine.graph.internal.model;

import java.util.List;

/**
 * A pass as declared.
 *
 * @param kept whether it runs even if nothing reads what it writes
 */
public record PassModel(
        String name, Kind kind, List<Use> uses, When when, boolean enabled, boolean kept, Area area, PassState state) {
    /** What the pass does. */
    public enum Kind {
        GRAPHICS,
        COMPUTE,
        COPY,
        BLIT,
        MIPS,
        ZERO
    }

    /** In which frames it runs. */
    public enum When {
        ALWAYS,
        ONCE,
        ON_CHANGE
    }

    /** The size that a graphics pass asks for, or zeros, and its views. */
    public record Area(int width, int height, int views) {
        public static final Area DEFAULT = new Area(0, 0, 1);
    }

    /** Returns the version of a resource that this pass makes, or 0 if it does not write it. */
    public int versionWritten(Resource resource) {
        int version = 0;
        for (Use use : uses) {
            if (use.usage().writes() && use.handle().resource() == resource) {
                version = Math.max(version, use.handle().version() + 1);
            }
        }
        return version;
    }
}
