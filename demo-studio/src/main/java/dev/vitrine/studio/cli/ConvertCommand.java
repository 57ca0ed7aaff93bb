package dev.vitrine.studio.cli;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelExporter;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.studio.workspace.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code convert}: models become files of another format. */
@Command(
        name = "convert",
        description = "Writes models and scenes as GLB, STL, PLY or OBJ. Needs no display and no Vulkan.",
        customSynopsis = "studio convert MODEL... (-o FILE | --output-dir DIR --format glb|stl|ply|obj)")
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The model files, or .vitrine scenes.")
    private List<String> models = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where one model goes; its extension chooses the format.")
    private @Nullable Path output;

    @Option(names = "--output-dir", paramLabel = "DIR", description = "Where each <model's file name>.<format> goes.")
    private @Nullable Path folder;

    @Option(names = "--format", paramLabel = "glb|stl|ply|obj", description = "The format for --output-dir.")
    private @Nullable String format;

    /** The models that have been written, by their outputs. */
    private final Map<Path, Path> written = new HashMap<>();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var exporter = new ModelExporter();
        String extension = checkFlags(exporter);
        var loader = new ModelLoader();
        for (String model : models) {
            try {
                Path file = Path.of(model);
                Path target =
                        output != null ? output : requireNonNull(folder).resolve(file.getFileName() + "." + extension);
                convert(file, target, loader, exporter).forEach(warning -> terminal.message(model + ": " + warning));
                written.put(target, file);
                terminal.result(target.toString());
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                terminal.failed(Failure.of(e, "convert", model));
            }
        }
        return 0;
    }

    /** Returns the extension of the format. */
    private String checkFlags(ModelExporter exporter) {
        Outputs.requireOneTarget(output, folder, models.size(), "-o FILE or --output-dir DIR --format FORMAT");
        List<String> known = exporter.formats().stream()
                .flatMap(each -> each.extensions().stream())
                .sorted()
                .toList();
        String choice = " one of " + String.join(", ", known);
        String wanted = format == null ? null : format.toLowerCase(Locale.ROOT);
        if (output == null && wanted == null) {
            throw new Failure(Failure.USAGE, "--output-dir needs --format with" + choice + ".");
        } else if (wanted != null && !known.contains(wanted)) {
            throw new Failure(Failure.USAGE, "--format must be" + choice + ", not '" + format + "'.");
        }
        String name = output == null ? "." + wanted : output.toString().toLowerCase(Locale.ROOT);
        return (wanted == null ? known : List.of(wanted))
                .stream()
                        .filter(extension -> name.endsWith("." + extension))
                        .findFirst()
                        .orElseThrow(() -> new Failure(
                                Failure.USAGE,
                                "The extension of " + output + " must be"
                                        + (wanted == null ? choice : " " + wanted + ", as --format says") + "."));
    }

    /** Returns the warnings. */
    private List<String> convert(Path file, Path target, ModelLoader loader, ModelExporter exporter)
            throws IOException {
        Path earlier = written.get(target);
        if (earlier != null && !Files.isSameFile(earlier, file)) {
            throw new Failure(
                    Failure.FAILED,
                    "Cannot convert " + file + ": " + target + " was written of " + earlier
                            + "; give it another folder.");
        }
        requireNoInput(target, models.stream().map(Path::of).toList());
        if (!FileNames.isScene(file)) {
            Model model = loader.load(file);
            return Stream.concat(model.warnings().stream(), exporter.write(model, target).stream())
                    .toList();
        }
        SceneDocument scene = SceneDocument.open(file, loader);
        if (!scene.errors().isEmpty()) {
            throw new Failure(Failure.FAILED, "Cannot convert " + file + ": " + String.join(" ", scene.errors()));
        }
        requireNoInput(target, scene.models().stream().map(DocumentModel::file).toList());
        scene.models().forEach(model -> model.model().stop());
        List<@Nullable ModelUnit> units = scene.models().stream()
                .<@Nullable ModelUnit>map(model -> model.model().unit())
                .distinct()
                .toList();
        List<String> losses = exporter.write(scene.world().root(), units.size() == 1 ? units.get(0) : null, target);
        return Stream.concat(scene.warnings().stream(), losses.stream()).toList();
    }

    private static void requireNoInput(Path target, List<Path> inputs) throws IOException {
        for (Path input : Files.exists(target) ? inputs : List.<Path>of()) {
            if (Files.exists(input) && Files.isSameFile(input, target)) {
                throw new Failure(
                        Failure.FAILED, "Cannot write " + target + ": that is the input " + input + " itself.");
            }
        }
    }
}
