package dev.vitrine.render.faults;

import java.util.Map;
import java.util.TreeMap;

/** Counts the lines at which the frame's threads allocate, and has one of them find the heap full. */
public final class Allocations {
    private static Map<String, Integer> counts;
    private static String failing = "";
    private static int failingCount;
    private static boolean failed;
    private static boolean paused;

    private Allocations() {}

    /** Starts counting. The allocation at {@code site} with this number, from 1, fails. */
    public static synchronized void watch(String site, int count) {
        counts = new TreeMap<>();
        failing = site;
        failingCount = count;
        failed = false;
        paused = false;
    }

    /** Counts and fails no more. */
    public static synchronized void pause() {
        paused = true;
    }

    /** Stops, and returns how often each line was reached. */
    public static synchronized Map<String, Integer> stop() {
        Map<String, Integer> result = counts;
        counts = null;
        return result;
    }

    public static synchronized boolean hasFailed() {
        return failed;
    }

    public static synchronized void at(String site) {
        String thread = Thread.currentThread().getName();
        if (counts != null
                && !paused
                && (thread.equals("vitrine-render") || thread.startsWith("vitrine-recording"))
                && counts.merge(site, 1, Integer::sum) == failingCount
                && site.equals(failing)) {
            failed = true;
            throw new OutOfMemoryError("planted at " + site);
        }
    }
}
