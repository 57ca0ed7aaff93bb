package dev.vitrine.studio.cli;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code render}: models become PNG files. */
@Command(
        name = "render",
        description = "Draws models and scenes into PNG files. Needs no display.",
        customSynopsis = "studio render MODEL... (-o FILE.png | --output-dir DIR) [flags]")
final class RenderCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final DeviceFlags device;
    private final ModelLoader loader = new ModelLoader();
    private final SettingFlags settings = new SettingFlags();

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The model files, or .vitrine scenes.")
    private List<String> models = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.png",
            description = "Where the picture of one model goes.")
    private @Nullable Path output;

    @Option(names = "--output-dir", paramLabel = "DIR", description = "Where each <model's file name>.png goes.")
    private @Nullable Path folder;

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels. Default: 1280x720.")
    private Values.Size size = Values.Size.DEFAULT;

    @Mixin
    private final CameraFlags camera = new CameraFlags();

    @Option(
            names = "--animation",
            paramLabel = "NAME|INDEX|FILE",
            description = "The clip that poses the model. Default: the rest pose.")
    private @Nullable String animation;

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            converter = Values.AtLeastZero.class,
            description = "The place in the clip. Default: 0.")
    private double time;

    @Option(names = "--no-lod", description = "Changes nothing: pictures are drawn at full detail.")
    boolean fullDetail;

    @Option(
            names = "--dump-graph",
            paramLabel = "FILE.dot",
            description = "Saves the render graph's plan for Graphviz.")
    private @Nullable Path graphFile;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Gives up on a model that takes longer to read and draw. Default: no limit.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    /** When the turn of the present model came. */
    private long began;

    private RenderCommand(Terminal terminal, DeviceFlags device) {
        this.terminal = terminal;
        this.device = device;
    }

    static CommandLine commandLine(Terminal terminal, DeviceFlags device) {
        var command = new RenderCommand(terminal, device);
        var line = new CommandLine(command);
        command.settings.addTo(line.getCommandSpec());
        return line;
    }

    @Override
    public Integer call() throws IOException {
        Outputs.requireOneTarget(output, folder, models.size(), "-o FILE.png or --output-dir DIR");
        if (!(timeLimit > 0)) {
            throw new Failure(
                    Failure.USAGE, "--time-limit must be a number of seconds above 0, not " + timeLimit + ".");
        }
        camera.check();
        // The first file is read while the device starts.
        Future<RenderInput> first = startReading(models.get(0));
        device.startChecks();
        Gpu gpu = device.gpu();
        Outputs.requireFits(size, gpu);
        UnaryOperator<RenderSettings> flags = settings.changes(gpu, terminal);
        try (var view = new SceneView()) {
            view.setGpu(gpu);
            view.changeSettings(flags);
            Map<Path, Path> written = new HashMap<>();
            prime(view);
            for (int i = 0; i < models.size(); i++) {
                try {
                    Path file = Path.of(models.get(i));
                    began = System.nanoTime();
                    RenderInput input = await(i == 0 ? first : startReading(models.get(i)), file);
                    view.changeSettings(any -> flags.apply(input.settings()));
                    render(view, input, file, written);
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    terminal.failed(Failure.of(e, "render", models.get(i)));
                }
            }
        }
        return 0;
    }

    /** Starts the device and the renderer in the background, with an empty frame. */
    @SuppressWarnings("FutureReturnValueIgnored") // A failure comes again with the picture.
    private static void prime(SceneView view) {
        view.snapshot(1, 1);
    }

    private Future<RenderInput> startReading(String file) {
        var input = new FutureTask<>(() -> RenderInput.read(loader, Path.of(file)));
        var reader = new Thread(input, "vitrine-model-reader");
        reader.setDaemon(true);
        reader.start();
        return input;
    }

    /** Waits for a part of a model's work, and cancels it at the time limit. */
    private <T> T await(Future<T> work, Path file) throws IOException {
        try {
            return work.get((long) (timeLimit * 1e9) - (System.nanoTime() - began), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            work.cancel(true);
            throw new Failure(
                    Failure.FAILED,
                    "Cannot render " + file + ": it takes longer than the time limit of "
                            + BigDecimal.valueOf(timeLimit).stripTrailingZeros().toPlainString()
                            + " s; raise --time-limit, or lower --size or --samples.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            throw new CompletionException(e.getCause());
        }
    }

    private void render(SceneView view, RenderInput input, Path file, Map<Path, Path> written) throws IOException {
        Path picture = output != null ? output : requireNonNull(folder).resolve(file.getFileName() + ".png");
        Path earlier = written.get(picture);
        if (earlier != null && !Files.isSameFile(earlier, file)) {
            throw new Failure(
                    Failure.FAILED,
                    "Cannot render " + file + ": " + picture + " is the picture of " + earlier
                            + "; give it another folder.");
        }
        if (Files.exists(picture) && Files.isSameFile(picture, file)) {
            throw new Failure(Failure.FAILED, "Cannot write " + picture + ": that is the model itself.");
        }
        input.warnings().forEach(warning -> terminal.message(file + ": " + warning));
        if (animation != null && !input.models().isEmpty()) {
            Model model = input.models().get(0);
            model.play(clip(model, file, animation)).pause().seek(time);
        }
        input.showIn(view);
        view.camera().set(input.camera().map(camera::move).orElseGet(() -> camera.camera(input.bounds(), size)));
        Outputs.savePicture(draw(view, file), picture);
        written.put(picture, file);
        terminal.result(picture.toString());
        if (graphFile != null) {
            Outputs.saveText(view.describeGraphs().join(), graphFile);
        }
    }

    private TextureData draw(SceneView view, Path file) throws IOException {
        try {
            return await(view.snapshot(size.width(), size.height()), file);
        } catch (CompletionException e) {
            Failure failure = Failure.of(e);
            throw new Failure(failure.status(), "Cannot render " + file + ": " + failure.sentence());
        }
    }

    private AnimationClip clip(Model model, Path file, String wanted) throws IOException {
        List<AnimationClip> clips = model.clips();
        for (AnimationClip clip : clips) {
            if (clip.name().equals(wanted)) {
                return clip;
            }
        }
        if (wanted.matches("\\d{1,9}") && Integer.parseInt(wanted) < clips.size()) {
            return clips.get(Integer.parseInt(wanted));
        }
        if (Files.isRegularFile(Path.of(wanted))) {
            return loader.loadClips(Path.of(wanted)).get(0);
        }
        String known = IntStream.range(0, clips.size())
                .mapToObj(i -> i + " '" + clips.get(i).name() + "'")
                .collect(Collectors.joining(", "));
        throw new Failure(
                Failure.FAILED,
                "Cannot pose " + file + ": '" + wanted + "' is neither a file nor one of its clips ("
                        + (clips.isEmpty() ? "it has none" : known) + ").");
    }
}
