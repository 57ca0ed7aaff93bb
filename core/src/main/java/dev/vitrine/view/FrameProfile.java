package dev.vitrine.view;

import java.util.List;

/**
 * Where one frame's time, triangles and memory went. Times are in milliseconds. The statistics overlay's own work is
 * left out. Immutable. Not to be implemented.
 */
public interface FrameProfile {
    /** What a thread does for a frame. More may be added. */
    enum Stage {
        /** The steps of {@link SceneView#addUpdate} that ended since the frame before. */
        UPDATE,
        /** Taking over what has changed in the world. */
        SCENE,
        /** The renderer's own code, around the graphs that it runs. */
        RENDERER,
        /** Compiling a graph that has changed. */
        COMPILE,
        /** Staging uploads, making pipelines, and recording the draw nodes that have changed. */
        RECORD,
        /** Recording barriers and render passes, and submitting them. */
        SUBMIT,
        /** Waiting for the device to finish the frame. */
        WAIT,
        /** Presenting the frame, or handing it to the toolkit. */
        PRESENT
    }

    /** A stretch of time that one thread spent in one stage. Not to be implemented. */
    interface StageTime {
        /** Returns what the thread did. */
        Stage stage();

        /** Returns the thread's name. */
        String thread();

        /** Returns when it began, from the start of the frame; for an update that is mostly negative. */
        double start();

        /** Returns the time that passed, whether or not the thread had a core all the while. */
        double milliseconds();
    }

    /** One pass of a render graph, as the device ran it. Not to be implemented. */
    interface PassTime {
        /** Returns the name that the pass has in its graph. */
        String name();

        /** Returns when it began, from the frame's first command; NaN if its queue has no clock. */
        double start();

        /** Returns the time from the end of the work before it to its own end; NaN if its queue has no clock. */
        double milliseconds();

        /** Returns its Vulkan draw commands; an indirect one counts once. */
        int drawCalls();

        /** Returns its compute dispatches. */
        int dispatches();

        /** Returns the triangles that its direct and indirect draws sent to the device. */
        long triangles();
    }

    /** Returns what each thread did, in the order of starting. */
    List<StageTime> stages();

    /**
     * Returns the time in one stage, summed over all threads.
     *
     * @param stage the stage whose times are summed
     */
    double cpuMilliseconds(Stage stage);

    /** Returns the passes that ran, in the order of submission. */
    List<PassTime> passes();

    /** Returns the sum of the passes' times; NaN on a device with no clock. */
    double gpuMilliseconds();

    /** Returns the triangles of all passes: one that also casts a shadow counts again. Raw nodes' are not known. */
    long trianglesDrawn();

    /**
     * Returns how many triangles the camera was spared: those out of view or hidden, those of clusters that
     * face away, and those that levels of detail left out. Only {@link dev.vitrine.render.WorldDraws}, as in the built-in
     * renderer, and {@link dev.vitrine.draw.LodDraws} count.
     */
    long trianglesCulled();

    /** Returns the bytes of the device's own memory that this process holds, for all its views. */
    long memoryBytes();

    /** Returns how many it can hold without harm: the driver's figure, or else four fifths of that memory. */
    long memoryBudgetBytes();
}
