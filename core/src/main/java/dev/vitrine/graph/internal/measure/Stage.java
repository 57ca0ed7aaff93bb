package dev.vitrine.graph.internal.measure;

/** What a thread does for a frame. The view's {@code FrameProfile.Stage} has the same names, and explains them. */
public enum Stage {
    UPDATE,
    SCENE,
    RENDERER,
    COMPILE,
    RECORD,
    SUBMIT,
    WAIT,
    PRESENT
}
