package dev.vitrine.graph.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** For each pass of a list, the passes that must run before it. */
record Dependencies(List<BitSet> before) {
    /** Returns, for each pass of a sorted list, all that it follows, directly or not. */
    List<BitSet> ancestors() {
        List<BitSet> all = new ArrayList<>();
        for (BitSet direct : before) {
            BitSet reached = (BitSet) direct.clone();
            direct.stream().forEach(pass -> reached.or(all.get(pass)));
            all.add(reached);
        }
        return all;
    }

    /** Returns whether all that a pass waits for is done. */
    boolean isReady(int pass, BitSet done) {
        BitSet needs = before.get(pass);
        for (int i = needs.nextSetBit(0); i >= 0; i = needs.nextSetBit(i + 1)) {
            if (!done.get(i)) {
                return false;
            }
        }
        return true;
    }
}
