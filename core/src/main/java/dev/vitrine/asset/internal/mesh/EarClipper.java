package dev.vitrine.asset.internal.mesh;

/**
 * Cuts a ring into triangles by clipping ears. A corner is tested again only when a neighbour has gone, and only
 * against the reflex corners near it.
 */
final class EarClipper {
    /** The share of a polygon's area that may be covered twice, as rounded coordinates cause, without a warning. */
    static final double OVERLAP_TOLERANCE = 1e-4;

    /** After this many passes, each one clips twice as many corners by force, which bounds the time for a tangle. */
    private static final int PATIENT_PASSES = 32;

    private static final int CLIPPED = -1;

    private final Ring ring;
    private final IntList triangles;
    private final IntList queue = new IntList();

    /** For each corner, its latest place in the queue. Moving neighbours to the back avoids fans of slivers. */
    private final int[] places;

    private int start;
    private int remaining;
    private double area;
    private double reversedArea;

    EarClipper(Ring ring, IntList triangles) {
        this.ring = ring;
        this.triangles = triangles;
        places = new int[ring.ids.length];
    }

    /** Returns whether the triangles cover the polygon once. */
    boolean clip() {
        int corner = start;
        do {
            remaining++;
            corner = ring.next[corner];
        } while (corner != start);
        for (int pass = 0; remaining > 2; pass++) {
            int before = remaining;
            clipEars();
            if (pass >= PATIENT_PASSES) {
                force(1L << (pass - PATIENT_PASSES));
            } else if (remaining == before) {
                force(1);
            }
        }
        return !(reversedArea > OVERLAP_TOLERANCE * area);
    }

    private void clipEars() {
        var reflex = new IntList();
        queue.clear();
        for (int i = 0, corner = ring.next[start]; i < remaining; i++, corner = ring.next[corner]) {
            enqueue(corner);
            if (ring.turnAt(corner) <= 0) {
                reflex.add(corner);
            }
        }
        var grid = new CornerGrid(ring, reflex);
        for (int place = 0; place < queue.size() && remaining > 2; place++) {
            int corner = queue.get(place);
            if (places[corner] == place && isEar(corner, grid)) {
                cut(corner);
            }
        }
    }

    private boolean isEar(int b, CornerGrid grid) {
        int a = ring.previous[b];
        int c = ring.next[b];
        // A repeated corner, or the tip of a spike with no width, goes without changing the shape.
        if (ring.coincide(a, b) || ring.coincide(b, c) || ring.coincide(a, c)) {
            return true;
        }
        return ring.turn(a, b, c) > 0 && !grid.anyNear(a, b, c, other -> blocks(other, a, b, c));
    }

    private boolean blocks(int other, int a, int b, int c) {
        if (places[other] == CLIPPED || other == b || ring.coincide(other, a) || ring.coincide(other, c)) {
            return false;
        } else if (ring.coincide(other, b)) {
            return ring.opensTowards(b, ring.next[other]) || ring.opensTowards(b, ring.previous[other]);
        }
        return ring.turn(a, b, other) >= 0 && ring.turn(b, c, other) >= 0 && ring.turn(c, a, other) >= 0;
    }

    /** Clips corners that are no ears, from the one with the smallest triangle on. */
    private void force(long count) {
        int least = start;
        for (int i = 0, corner = start; i < remaining; i++, corner = ring.next[corner]) {
            least = Math.abs(ring.turnAt(corner)) < Math.abs(ring.turnAt(least)) ? corner : least;
        }
        for (long i = 0; i < count && remaining > 2; i++) {
            cut(least);
            least = ring.next[ring.next[start]];
        }
    }

    private void cut(int b) {
        int a = ring.previous[b];
        int c = ring.next[b];
        double turn = ring.turn(a, b, c);
        area += Math.abs(turn);
        reversedArea += Math.max(0, -turn);
        triangles.add(ring.ids[a], ring.ids[b], ring.ids[c]);
        ring.connect(a, c);
        places[b] = CLIPPED;
        start = a;
        remaining--;
        enqueue(a);
        enqueue(c);
    }

    private void enqueue(int corner) {
        places[corner] = queue.size();
        queue.add(corner);
    }
}
