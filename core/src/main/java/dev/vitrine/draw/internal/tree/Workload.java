package dev.vitrine.draw.internal.tree;

/**
 * What an indirect draw has at most, which only its maker can know. Overdraw is how many times an instance covers a picture
 * that it fills. It is asked on the render thread.
 */
public interface Workload {
    double primitives();

    /** Returns the sum of all instances' overdraw. */
    double totalOverdraw();

    double largestOverdraw();

    /** Returns the overdraw of one instance of a command, counted from the start of the buffer. */
    double overdrawOf(int command);
}
