package dev.vitrine.draw.internal.tree;

/** Something that a node can set, and those below it inherit. */
public record Slot(Kind kind, Object key) {
    public static final Slot PIPELINE = new Slot(Kind.OTHER, "pipeline");
    public static final Slot INDICES = new Slot(Kind.OTHER, "indices");
    public static final Slot VIEWPORT = new Slot(Kind.OTHER, "viewport");
    public static final Slot GATE = new Slot(Kind.OTHER, "gate");
    public static final Slot WORKLOAD = new Slot(Kind.OTHER, "workload");
    public static final Slot OPTIONAL = new Slot(Kind.OTHER, "optional");

    /** The first three are named in shaders. */
    public enum Kind {
        BINDING,
        PUSH_CONSTANT,
        CONSTANT,
        STREAM,
        OTHER
    }

    public static Slot binding(String name) {
        return new Slot(Kind.BINDING, name);
    }

    public static Slot push(String name) {
        return new Slot(Kind.PUSH_CONSTANT, name);
    }

    public static Slot constant(String name) {
        return new Slot(Kind.CONSTANT, name);
    }

    public static Slot stream(StreamLayout layout) {
        return new Slot(Kind.STREAM, layout);
    }
}
