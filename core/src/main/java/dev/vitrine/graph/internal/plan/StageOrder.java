package dev.vitrine.graph.internal.plan;

/** Which pipeline stages a barrier implies beside those that it names, and in which stages an access happens. */
public final class StageOrder {
    private static final int EARLY_TESTS = Integer.lowestOneBit(Masks.STAGE_DEPTH_TESTS);
    public static final int LATE_TESTS = Integer.highestOneBit(Masks.STAGE_DEPTH_TESTS);
    private static final int SHADERS = Masks.STAGE_VERTEX
            | Masks.STAGE_TESSELLATION
            | Masks.STAGE_GEOMETRY
            | Masks.STAGE_FRAGMENT
            | Masks.STAGE_COMPUTE;
    private static final int[] GRAPHICS = {
        Masks.STAGE_INDIRECT,
        Masks.STAGE_VERTEX_INPUT,
        Masks.STAGE_VERTEX,
        Masks.STAGE_TESSELLATION,
        Masks.STAGE_GEOMETRY,
        EARLY_TESTS,
        Masks.STAGE_FRAGMENT,
        LATE_TESTS,
        Masks.STAGE_COLOR
    };

    private StageOrder() {}

    public static int withEarlier(int stages) {
        int all = stages | ((stages & Masks.STAGE_COMPUTE) != 0 ? Masks.STAGE_INDIRECT : 0);
        for (int i = GRAPHICS.length - 1; i > 0; i--) {
            all |= (all & GRAPHICS[i]) != 0 ? GRAPHICS[i - 1] : 0;
        }
        return all;
    }

    public static int withLater(int stages) {
        int all = stages | ((stages & Masks.STAGE_INDIRECT) != 0 ? Masks.STAGE_COMPUTE : 0);
        for (int i = 1; i < GRAPHICS.length; i++) {
            all |= (all & GRAPHICS[i - 1]) != 0 ? GRAPHICS[i] : 0;
        }
        return all;
    }

    public static int stagesOf(int access) {
        return ((access & Masks.READ_INDIRECT) != 0 ? Masks.STAGE_INDIRECT : 0)
                | ((access & (Masks.READ_INDEX | Masks.READ_VERTEX)) != 0 ? Masks.STAGE_VERTEX_INPUT : 0)
                | ((access & (Masks.READ_UNIFORM | Masks.READ_SHADER | Masks.WRITE_SHADER)) != 0 ? SHADERS : 0)
                | ((access & Masks.READ_INPUT) != 0 ? Masks.STAGE_FRAGMENT : 0)
                | ((access & (Masks.READ_COLOR | Masks.WRITE_COLOR)) != 0 ? Masks.STAGE_COLOR : 0)
                | ((access & (Masks.READ_DEPTH | Masks.WRITE_DEPTH)) != 0 ? Masks.STAGE_DEPTH_TESTS : 0)
                | ((access & (Masks.READ_TRANSFER | Masks.WRITE_TRANSFER)) != 0 ? Masks.STAGE_TRANSFER : 0);
    }
}
