package dev.vitrine.view;

import java.util.Optional;

/** What went into one finished frame. Immutable. Not to be implemented. */
public interface FrameStatistics {
    /** Returns how many frames the view has finished, this one among them; 0 before the first. */
    long frames();

    /** Returns the frame's width in pixels. */
    int width();

    /** Returns the frame's height in pixels. */
    int height();

    /** Returns how many passes ran. */
    int passes();

    /** Returns how many Vulkan draw commands ran; an indirect one counts once. */
    int drawCalls();

    /** Returns how many compute dispatches ran. */
    int dispatches();

    /** Returns how many barriers were recorded. */
    int barriers();

    /** Returns how many command buffers of draw nodes were recorded, not just replayed. */
    int recordings();

    /** Returns how many graphs were compiled. */
    int compilations();

    /** Returns how many bytes of buffers and images went to the device. */
    long uploadedBytes();

    /** Returns how many geometries and materials were still on their way, or waiting for their levels of detail. */
    int pendingContent();

    /** Returns the time from when the frame began until the device had finished it. */
    double milliseconds();

    /** Returns the times of its stages and passes, its triangles and memory, if it was {@link ViewDiagnostics#setProfiling profiled}. */
    Optional<FrameProfile> profile();
}
