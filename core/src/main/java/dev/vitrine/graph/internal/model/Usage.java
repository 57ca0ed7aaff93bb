package dev.vitrine.graph.internal.model;

/** How a pass uses a resource. */
public enum Usage {
    COLOR("a colour attachment"),
    DEPTH("a depth attachment"),
    DEPTH_READ("a read-only depth attachment"),
    INPUT("an input attachment"),
    RESOLVE("a resolve target"),
    SAMPLED("a sampled image"),
    STORAGE_READ("storage to read"),
    STORAGE_WRITE("storage to write"),
    STORAGE_UPDATE("storage to update"),
    UNIFORM("a uniform buffer"),
    VERTEX("vertices"),
    INDEX("indices"),
    INDIRECT("indirect commands"),
    TRANSFER_READ("a transfer's source"),
    TRANSFER_WRITE("a transfer's target");

    private final String words;

    Usage(String words) {
        this.words = words;
    }

    public boolean writes() {
        return switch (this) {
            case COLOR, DEPTH, RESOLVE, STORAGE_WRITE, STORAGE_UPDATE, TRANSFER_WRITE -> true;
            default -> false;
        };
    }

    public boolean isAttachment() {
        return compareTo(RESOLVE) <= 0;
    }

    public boolean isStorage() {
        return this == STORAGE_READ || this == STORAGE_WRITE || this == STORAGE_UPDATE;
    }

    /** Returns what completes "uses it as". */
    public String words() {
        return words;
    }
}
