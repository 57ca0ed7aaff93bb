package dev.vitrine.studio.cli;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.content.Showroom;
import dev.vitrine.studio.desktop.Desktop;
import dev.vitrine.studio.examples.Deferred;
import dev.vitrine.studio.examples.Ibl;
import dev.vitrine.studio.examples.MultiGpu;
import dev.vitrine.studio.examples.Multiview;
import dev.vitrine.studio.examples.Viewer;
import dev.vitrine.studio.examples.Voxelizer;
import dev.vitrine.studio.examples.crowd.Crowd;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code example}: the launcher that gives every example the same flags. */
@Command(
        name = "example",
        header = "Runs an example.",
        customSynopsis = "studio example NAME [MODEL [ANIMATION]] [flags]",
        description = {
            "",
            "  viewer     the smallest complete program",
            "  deferred   a G-buffer, light volumes and right edges",
            "  ibl        a panorama as the light and the background",
            "  multiview  both eyes in one pass, then barrel distortion",
            "  voxelizer  the animated model as voxels, ray-marched",
            "  multigpu   one world on every device",
            "  gpucull    a forest, culled and given its levels of detail on the GPU",
            "  crowd      walking people, posed on the GPU",
            ""
        })
final class ExampleCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final DeviceFlags device;

    @Parameters(index = "0", paramLabel = "NAME", description = "One of those above.")
    private String name = "";

    @Parameters(
            index = "1..2",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A model in place of the example's own, and an animation for it.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private final RunFlags run = new RunFlags();

    @Option(
            names = {"-n", "--no-prepass"},
            description = "For deferred: skips the depth prepass.")
    private boolean noPrepass;

    @Option(
            names = {"-i", "--environment"},
            paramLabel = "PANORAMA",
            description = "For ibl: a panorama in place of its own.")
    private @Nullable Path panorama;

    @Mixin
    private final WindowFlags window = new WindowFlags();

    @Mixin
    private final CameraFlags camera = new CameraFlags();

    @ArgGroup(exclusive = false, heading = "For gpucull:%n")
    private @Nullable GpuCullFlags gpuCull;

    @ArgGroup(exclusive = false, heading = "For crowd:%n")
    private @Nullable CrowdFlags crowd;

    /** Sets an example up. */
    private interface Example {
        void show(Showroom room) throws IOException;
    }

    ExampleCommand(Terminal terminal, DeviceFlags device) {
        this.terminal = terminal;
        this.device = device;
    }

    private Example example() {
        return switch (name) {
            case "viewer" ->
                room -> Viewer.open(room.open("Viewer"), room.files(Bundled.SAMPLE))
                        .toCompletableFuture()
                        .join();
            case "deferred" -> room -> Deferred.show(room, !noPrepass);
            case "ibl" -> room -> Ibl.show(room, panorama);
            case "multiview" -> Multiview::show;
            case "voxelizer" -> Voxelizer::show;
            case "multigpu" -> MultiGpu::show;
            case "gpucull" ->
                Objects.requireNonNullElseGet(gpuCull, GpuCullFlags::new).example()::accept;
            case "crowd" -> {
                CrowdFlags flags = Objects.requireNonNullElseGet(crowd, CrowdFlags::new);
                Values.requireRange("--count", flags.count, 1, 1_000_000);
                yield room -> Crowd.show(room, flags.count, flags.people, terminal::message);
            }
            default ->
                throw new Failure(
                        Failure.USAGE,
                        "There is no example '" + name
                                + "'; try viewer, deferred, ibl, multiview, voxelizer, multigpu, gpucull or crowd.");
        };
    }

    @Override
    public Integer call() throws IOException {
        Example example = example();
        if (noPrepass && !name.equals("deferred")) {
            throw new Failure(Failure.USAGE, "-n is for deferred; " + name + " has no prepass.");
        }
        if (name.equals("gpucull") ? !files.isEmpty() : gpuCull != null) {
            throw new Failure(Failure.USAGE, "gpucull takes no files, and its flags are for no other example.");
        }
        if (name.equals("crowd") ? !files.isEmpty() : crowd != null) {
            throw new Failure(Failure.USAGE, "crowd takes no files, and its flags are for no other example.");
        }
        if (panorama != null && !name.equals("ibl")) {
            throw new Failure(Failure.USAGE, "-i is for ibl; " + name + " takes no panorama.");
        }
        if (run.wide && run.stereo) {
            throw new Failure(Failure.USAGE, "Give either -t or -v.");
        }
        camera.check();
        Desktop desktop =
                run.headless ? null : window.desktop().orElseThrow(() -> WindowFlags.noDisplay("add --headless"));
        new ModelLoader().warmUp();
        device.startChecks();
        Gpu gpu = device.gpu();
        if (window.size != null) {
            Outputs.requireFits(window.size, gpu);
        }
        try (var room = new ExampleRoom(terminal, gpu, desktop, files, run, window)) {
            example.show(room);
            camera.move(room.views().get(0).camera());
            room.arrange();
            new ExampleRun(terminal, room, run, window).toEnd();
        }
        return 0;
    }
}
