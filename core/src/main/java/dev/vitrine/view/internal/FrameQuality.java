package dev.vitrine.view.internal;

/** How much care goes into a frame. */
enum FrameQuality {
    /** For a changing picture on screen: large content arrives over several. */
    DRAFT,
    /** Like a draft, but with all content. */
    WHOLE_DRAFT,
    /** Full detail and smooth edges. */
    FINAL
}
