package dev.vitrine.studio.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.studio.content.ModelCounts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code info}: what model files hold. */
@Command(
        name = "info",
        description = "Tells what models hold. Needs no display and no Vulkan.",
        customSynopsis = "studio info MODEL... [--json] [--tree]")
final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The model files.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--json", description = "Prints one line of JSON a file.")
    private boolean json;

    @Option(names = "--tree", description = "Also prints the nodes, with their ids and properties.")
    private boolean tree;

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var loader = new ModelLoader();
        for (String file : files) {
            try {
                Model model = loader.load(Path.of(file));
                terminal.result(json ? json(file, model) : text(file, model));
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                Failure failure = Failure.of(e, "read", file);
                terminal.failed(failure);
                if (json) {
                    JsonObject line = head(file, false);
                    line.addProperty("error", failure.sentence());
                    terminal.result(line.toString());
                }
            }
        }
        return 0;
    }

    private static JsonObject head(String file, boolean ok) {
        var line = new JsonObject();
        line.addProperty("file", file);
        line.addProperty("ok", ok);
        return line;
    }

    private String json(String file, Model model) {
        ModelCounts counts = ModelCounts.of(model);
        JsonObject line = head(file, true);
        line.addProperty("triangles", counts.triangles());
        line.addProperty("lines", counts.lines());
        line.addProperty("points", counts.points());
        line.addProperty("meshes", counts.meshes());
        line.addProperty("materials", counts.materials());
        line.addProperty("textures", counts.textures());
        line.add("missingTextures", Json.strings(model.missingTextures()));
        line.addProperty("joints", counts.joints());
        var animations = new JsonArray();
        for (AnimationClip clip : model.clips()) {
            var animation = new JsonObject();
            animation.addProperty("name", clip.name());
            animation.addProperty("seconds", clip.seconds());
            animations.add(animation);
        }
        line.add("animations", animations);
        Bounds3 box = box(model);
        var bounds = new JsonObject();
        bounds.add("min", Json.numbers(List.of(box.minX(), box.minY(), box.minZ())));
        bounds.add("max", Json.numbers(List.of(box.maxX(), box.maxY(), box.maxZ())));
        line.add("bounds", bounds);
        line.add("warnings", Json.strings(model.warnings()));
        ModelUnit unit = model.unit();
        line.addProperty("unit", unit == null ? null : unit.symbol());
        line.add("details", Json.of(model.details()));
        String text = line.toString();
        return tree ? text.substring(0, text.length() - 1) + ",\"tree\":" + TreeText.json(model.root()) + "}" : text;
    }

    private String text(String file, Model model) {
        Bounds3 box = box(model);
        var lines = new StringJoiner(System.lineSeparator() + "  ")
                .add(file)
                .add(ModelCounts.of(model).summary());
        lines.add("bounds: " + point(box.minX(), box.minY(), box.minZ()) + " to "
                + point(box.maxX(), box.maxY(), box.maxZ()));
        ModelUnit unit = model.unit();
        if (unit != null) {
            lines.add("unit: " + unit.symbol());
        }
        model.details().forEach((key, value) -> lines.add(key + ": " + value));
        for (int i = 0; i < model.clips().size(); i++) {
            AnimationClip clip = model.clips().get(i);
            lines.add(String.format(Locale.ROOT, "animation %d: '%s', %.2f s", i, clip.name(), clip.seconds()));
        }
        model.missingTextures().forEach(name -> lines.add("missing texture: " + name));
        model.warnings().forEach(warning -> lines.add("warning: " + warning));
        if (tree) {
            TreeText.lines(model.root()).forEach(lines::add);
        }
        return lines.toString();
    }

    /** JSON has no infinity, so nothing at all is a point at the origin. */
    private static Bounds3 box(Model model) {
        return model.bounds().isEmpty() ? new Bounds3(0, 0, 0, 0, 0, 0) : model.bounds();
    }

    private static String point(double... coordinates) {
        return Arrays.stream(coordinates)
                .mapToObj(value -> String.format(Locale.ROOT, "%.4f", value).replaceFirst("\\.?0+$", ""))
                .collect(Collectors.joining(","));
    }
}
