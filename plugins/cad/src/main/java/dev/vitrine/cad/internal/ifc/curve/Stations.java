package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Ascending distances along a curve, at which something about it changes. */
public final class Stations {
    private Stations() {}

    /** Returns the index of the last station that is not after a distance, or else zero. */
    public static int before(double[] stations, double distance) {
        int found = Arrays.binarySearch(stations, distance);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    /** Returns a part of a domain, with the stations as further knots. */
    static Domain within(Domain domain, double from, double to, double[] stations) {
        if (!(from < to) || !Double.isFinite(to - from)) {
            throw new GeometryException("an alignment has no length");
        }
        double[] knots = DoubleStream.concat(Arrays.stream(domain.breaks(from, to)), Arrays.stream(stations))
                .toArray();
        double[] all = merged(knots, from, to);
        return new Domain(from, to, false, Arrays.copyOfRange(all, 1, all.length - 1));
    }

    /** Returns two ends and the distances between them in order, without those that are next to the one before. */
    static double[] merged(double[] distances, double from, double to) {
        double least = 1e-7 * (to - from);
        DoubleStream.Builder kept = DoubleStream.builder().add(from);
        double last = from;
        for (double distance : Arrays.stream(distances).sorted().toArray()) {
            if (distance > last + least && distance < to - least) {
                kept.add(distance);
                last = distance;
            }
        }
        return kept.add(to).build().toArray();
    }
}
