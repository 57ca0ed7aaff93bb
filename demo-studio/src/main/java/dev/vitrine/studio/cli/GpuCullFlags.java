package dev.vitrine.studio.cli;

import dev.vitrine.studio.content.Showroom;
import dev.vitrine.studio.examples.gpucull.GpuCull;
import dev.vitrine.studio.examples.gpucull.Landscape;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The flags of the {@code gpucull} example. */
final class GpuCullFlags {
    @Option(names = "--skip-static", description = "Leaves out trees and houses.")
    private boolean skipStatic;

    @Option(names = "--skip-dynamic", description = "Leaves out cars, aeroplanes and blimps.")
    private boolean skipDynamic;

    @Option(names = "--static-area-size", paramLabel = "METRES", description = "10 to 100000. Default: 2000.")
    private double staticSide = Landscape.Plan.DEFAULT.staticSide();

    @Option(names = "--dynamic-area-size", paramLabel = "METRES", description = "10 to 100000. Default: 1000.")
    private double dynamicSide = Landscape.Plan.DEFAULT.dynamicSide();

    @Option(names = "--lod-modifier", paramLabel = "PERCENT", description = "Scales the levels' distances: 1 to 10000.")
    private double reach = 100;

    @Option(names = "--density-modifier", paramLabel = "PERCENT", description = "Scales the counts: 1 to 10000.")
    private double density = 100;

    @Option(names = "--triangle-modifier", paramLabel = "PERCENT", description = "Scales the triangles: 1 to 10000.")
    private double fineness = 100;

    @Option(names = "--instances-per-cell", paramLabel = "N", description = "1 to 1000000. Default: 256.")
    private int perCell = GpuCull.DEFAULT_PER_CELL;

    @Option(names = "--no-cull", description = "Draws what is out of view too, and simplifies nothing.")
    private boolean noCull;

    /** Checks the values, and returns what sets the example up. */
    Consumer<Showroom> example() {
        Values.requireRange("--static-area-size", staticSide, 10, 100_000);
        Values.requireRange("--dynamic-area-size", dynamicSide, 10, 100_000);
        Values.requireRange("--lod-modifier", reach, 1, 10_000);
        Values.requireRange("--density-modifier", density, 1, 10_000);
        Values.requireRange("--triangle-modifier", fineness, 1, 10_000);
        Values.requireRange("--instances-per-cell", perCell, 1, 1_000_000);
        var plan = new Landscape.Plan(
                skipStatic ? 0 : staticSide, skipDynamic ? 0 : dynamicSide, reach / 100, density / 100, fineness / 100);
        return room -> GpuCull.show(room, plan, perCell, !noCull);
    }
}
