package dev.vitrine.cad.internal.solid.csg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A directed edge between two numbered points. */
record Edge(int from, int to) {
    /** Returns the edges that no opposite edge cancels, which are the boundary of the faces that the edges ran round. */
    static List<Edge> unmatched(List<Edge> edges) {
        var keys = new long[edges.size()];
        int count = 0;
        for (Edge edge : edges) {
            if (edge.from != edge.to) {
                keys[count++] = edge.key() * 2 + (edge.from < edge.to ? 1 : 0);
            }
        }
        Arrays.sort(keys, 0, count);
        var left = new ArrayList<Edge>();
        for (int i = 0; i < count; ) {
            long key = keys[i] / 2;
            int balance = 0;
            for (; i < count && keys[i] / 2 == key; i++) {
                balance += keys[i] % 2 == 1 ? 1 : -1;
            }
            int low = (int) (key >>> 31);
            int high = (int) (key & Integer.MAX_VALUE);
            for (int k = Math.abs(balance); k > 0; k--) {
                left.add(balance > 0 ? new Edge(low, high) : new Edge(high, low));
            }
        }
        return left;
    }

    /** Returns a number that only this edge and its opposite have. */
    long key() {
        return ((long) Math.min(from, to) << 31) | Math.max(from, to);
    }
}
