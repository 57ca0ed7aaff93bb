package dev.vitrine.asset.internal.dxf;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.dxf.drawing.Block;
import dev.vitrine.asset.internal.dxf.drawing.Insert;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts how often each block shows, before any is expanded. It removes the inserts that cannot be. */
final class BlockUses {
    private static final int MAX_NESTING = 256;
    private static final int MAX_PLACEMENTS = 20_000_000;

    /** In place of a height, for a block whose inserts are being followed. */
    private static final int OPEN = -1;

    private final Map<Block, Integer> heights = new HashMap<>();
    private final List<Block> innermostFirst = new ArrayList<>();
    private final Map<Block, Long> uses = new LinkedHashMap<>();

    private BlockUses() {}

    /** Returns the number of placements of each block that shows, the model space among them. */
    static Map<Block, Long> count(Block modelSpace) {
        var counter = new BlockUses();
        counter.follow(modelSpace, 0);
        counter.uses.put(modelSpace, 1L);
        counter.multiply();
        return counter.uses;
    }

    /** Returns how many levels of inserts lie in the block. */
    private int follow(Block block, int depth) {
        Limits.require(depth, MAX_NESTING, "levels of blocks");
        Integer known = heights.putIfAbsent(block, OPEN);
        if (known != null) {
            return known;
        }
        int height = 0;
        List<Insert> all = List.copyOf(block.inserts());
        block.inserts().clear();
        for (Insert insert : all) {
            if (!insert.block().isDefined()) {
                block.notDrawn().add(insert.kind() + " whose block is missing");
                continue;
            }
            int below = follow(insert.block(), depth + 1);
            if (below == OPEN) {
                block.notDrawn().add(insert.kind() + " of a block in itself");
            } else {
                height = Limits.require(Math.max(height, below + 1), MAX_NESTING, "levels of blocks");
                block.inserts().add(insert);
            }
        }
        heights.put(block, height);
        innermostFirst.add(block);
        return height;
    }

    private void multiply() {
        double total = 0;
        for (int i = innermostFirst.size() - 1; i >= 0; i--) {
            Block block = innermostFirst.get(i);
            long times = uses.getOrDefault(block, 0L);
            for (Insert insert : block.inserts()) {
                total += (double) times * (double) insert.grid().size();
                Limits.require((long) total, MAX_PLACEMENTS, "or more placements of blocks");
                uses.merge(insert.block(), times * insert.grid().size(), Long::sum);
            }
        }
    }
}
