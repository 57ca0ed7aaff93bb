package dev.vitrine.document.internal.file;

import dev.vitrine.document.Sun;
import dev.vitrine.document.internal.state.CameraState;
import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.document.internal.state.LightOverride;
import dev.vitrine.document.internal.state.MaterialOverride;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.state.PartEdit;
import dev.vitrine.document.internal.state.PartPath;
import dev.vitrine.document.internal.state.PlaybackState;
import dev.vitrine.document.internal.state.SavedScene;
import dev.vitrine.document.internal.state.SceneState;
import dev.vitrine.document.internal.state.SettingValues;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.PartSize;
import dev.vitrine.view.ShapeMeasurement;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * Makes a scene of JSON. What an absent key stands for is part of the format, so it is written out here, and does not
 * follow the library's defaults.
 */
final class SceneReader {
    /** Far beyond any use, and still finite as a float. */
    private static final double HUGE = 1e30;

    private final Path folder;
    private final Consumer<String> warnings;

    SceneReader(Path folder, Consumer<String> warnings) {
        this.warnings = warnings;
        this.folder = folder;
    }

    SavedScene read(JsonField root) {
        JsonField format = root.isObject() ? root.get("format") : root;
        if (!root.isObject() || !format.isText() || !format.text().equals(SceneFile.FORMAT)) {
            throw new SceneFormatException("it is not a Vitrine scene");
        }
        long version = root.get("version").whole(1, 1_000_000);
        if (version > SceneFile.VERSION) {
            throw new SceneFormatException("a newer Vitrine saved it, in version " + version
                    + " of the format, and this one reads up to " + SceneFile.VERSION + "; update Vitrine");
        }
        List<ModelEntry> models = new ArrayList<>();
        Map<Integer, PlaybackState> animations = new HashMap<>();
        for (JsonField model : root.get("models").items()) {
            PlaybackState playing = model.get("animation").orNull(this::playing);
            if (playing != null) {
                animations.put(models.size(), playing);
            }
            models.add(model(models.size(), model, version));
        }
        JsonField sections = root.get("sections");
        List<SectionPlane> planes =
                sections.items().stream().map(SceneReader::section).toList();
        sections.require(
                planes.size() <= RenderSettings.maxSections(), RenderSettings.maxSections() + " planes at most");
        List<Measurement> measurements = root.get("measurements").items().stream()
                .map(way -> new Measurement(vector(way.get("from")), vector(way.get("to"))))
                .toList();
        JsonField look = root.get("look");
        SettingValues settings = Version1Settings.read(look, root.get("display"));
        Map<String, String> laterSettings = new HashMap<>();
        Map<String, CameraState> views = new LinkedHashMap<>();
        if (version >= 2) {
            settings = settings.plus(settings(root.get("settings"), laterSettings));
            for (JsonField view : root.get("views").items()) {
                JsonField name = view.get("name");
                name.require(!name.text().isBlank() && !views.containsKey(name.text()), "a name of its own");
                views.put(name.text(), camera(view.get("camera")));
            }
        }
        return new SavedScene(
                new SceneState(
                        models,
                        settings.edits(),
                        look.get("environment").orNull(this::path),
                        sun(look.get("sun")),
                        planes,
                        measurements,
                        version >= 2
                                ? root.get("shapeMeasurements").items().stream()
                                        .map(SceneReader::shape)
                                        .toList()
                                : List.of(),
                        views),
                settings.display(),
                root.get("camera").orNull(SceneReader::camera),
                animations,
                laterSettings);
    }

    private SettingValues settings(JsonField members, Map<String, String> unknown) {
        SettingValues values = SettingValues.NONE;
        for (String name : members.keys()) {
            JsonField member = members.get(name);
            RenderSetting<?> setting = RenderSetting.all().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElse(null);
            if (setting == null) {
                unknown.put(name, member.verbatim());
                warnings.accept(
                        "This Vitrine has no setting " + IndexedName.oneLine(name) + "; it is kept, but not shown.");
            } else if (member.isPresent()) {
                values = values.with(setting, member.setting(setting));
            }
        }
        return values;
    }

    private ModelEntry model(int id, JsonField model, long version) {
        Map<IndexedName, MaterialOverride> materials = new LinkedHashMap<>();
        for (JsonField material : model.get("materials").items()) {
            materials.put(name(material.get("material")), override(material));
        }
        Map<PartPath, PartEdit> parts = new LinkedHashMap<>();
        for (JsonField part : model.get("parts").items()) {
            JsonField path = part.get("path");
            path.require(path.isPresent(), "a list");
            parts.put(
                    new PartPath(path.items().stream().map(SceneReader::name).toList()),
                    new PartEdit(
                            part.get("matrix").orNull(SceneReader::matrix),
                            part.get("visible").orNull(JsonField::flag),
                            override(part),
                            part.get("light").orNull(light -> light(light, 1)),
                            version >= 2 ? AppearanceKeys.appearance(part) : NodeAppearance.NONE));
        }
        return new ModelEntry(
                id,
                path(model.get("file")),
                model.get("bytes").or(0L, bytes -> bytes.whole(0, 1_000_000_000_000_000L)),
                model.get("scene").orNull(SceneReader::name),
                model.get("variant").orNull(SceneReader::name),
                override(model),
                materials,
                parts,
                version >= 2 ? model.get("colorBy").orNull(AppearanceKeys::coloring) : null,
                model.get("tree").or(1L, tree -> tree.whole(1, 2)) == 2);
    }

    private PlaybackState playing(JsonField animation) {
        IndexedName clip = animation.get("clip").orNull(SceneReader::name);
        Path file = animation.get("file").orNull(this::path);
        animation.require((clip == null) != (file == null), "an object with either clip or file");
        return new PlaybackState(
                clip,
                file,
                number(animation.get("time"), 0, 0, HUGE),
                number(animation.get("speed"), 1, -HUGE, HUGE),
                animation.get("paused").or(false, JsonField::flag));
    }

    private static Sun sun(JsonField sun) {
        LightOverride light = light(sun, 0);
        return new Sun(
                light.color(),
                light.intensity(),
                number(sun.get("azimuth"), -40, -360, 360),
                number(sun.get("elevation"), 50, -90, 90));
    }

    private static CameraState camera(JsonField camera) {
        Vector3d position = vector(camera.get("position"));
        Vector3d target = vector(camera.get("target"));
        camera.require(position.distance(target) > 0, "an object whose position and target differ");
        JsonField fov = camera.get("fov");
        double degrees = number(fov, 40, 0, 180);
        fov.require(Math.toRadians(degrees) > 0 && Math.toRadians(degrees) < Math.PI, "above 0 and below 180");
        return new CameraState(
                position,
                target,
                degrees,
                number(camera.get("roll"), 0, -HUGE, HUGE),
                camera.get("orthographic").or(false, JsonField::flag),
                camera.get("up").or(UpAxis.Y, word -> word.word(Map.of("y", UpAxis.Y, "z", UpAxis.Z))));
    }

    private static SectionPlane section(JsonField plane) {
        JsonField normal = plane.get("normal");
        Vector3d direction = vector(normal);
        normal.require(direction.length() > 0, "longer than 0");
        return SectionPlane.of(vector(plane.get("point")), direction);
    }

    private static ShapeMeasurement shape(JsonField shape) {
        try {
            return switch (shape.get("kind").text()) {
                case "angle" ->
                    new ShapeMeasurement.Angle(
                            vector(shape.get("from")), vector(shape.get("vertex")), vector(shape.get("to")));
                case "radius" ->
                    new ShapeMeasurement.Radius(
                            vector(shape.get("center")), vector(shape.get("rim")), vector(shape.get("normal")));
                case "size" ->
                    new ShapeMeasurement.Size(
                            vector(shape.get("anchor")),
                            new PartSize(
                                    shape.get("area").number(0, Double.MAX_VALUE),
                                    shape.get("volume")
                                            .or(
                                                    OptionalDouble.empty(),
                                                    volume -> OptionalDouble.of(volume.number(0, Double.MAX_VALUE))),
                                    shape.get("approximate").or(false, JsonField::flag)));
                default -> throw shape.get("kind").wrong("one of angle, radius, size");
            };
        } catch (IllegalArgumentException e) {
            throw shape.wrong("an object whose legs, radius and normal are longer than 0");
        }
    }

    private static MaterialOverride override(JsonField owner) {
        return new MaterialOverride(
                owner.get("color").orNull(SceneReader::color),
                owner.get("metallic").orNull(value -> value.number(0, 1)),
                owner.get("roughness").orNull(value -> value.number(0, 1)),
                owner.get("opacity").orNull(value -> value.number(0, 1)));
    }

    private static LightOverride light(JsonField light, double intensity) {
        return new LightOverride(
                light.get("color").or(Rgba.WHITE, SceneReader::color),
                number(light.get("intensity"), intensity, 0, HUGE));
    }

    private static IndexedName name(JsonField name) {
        return name.isObject()
                ? new IndexedName(
                        name.get("name").text(), name.get("nth").or(0, nth -> (int) nth.whole(0, 1_000_000_000)))
                : new IndexedName(name.text(), 0);
    }

    private Path path(JsonField path) {
        path.require(!path.text().isEmpty(), "a path");
        try {
            return folder.resolve(path.text()).normalize();
        } catch (InvalidPathException e) {
            throw path.wrong("a path that this system and its locale allow");
        }
    }

    private static Rgba color(JsonField color) {
        color.require(color.isText() && color.text().matches("#\\p{XDigit}{6}"), "a colour such as \"#ff8000\"");
        return Rgba.hex(color.text());
    }

    private static Matrix4dc matrix(JsonField matrix) {
        double[] cells = numbers(matrix, 16);
        matrix.require(
                cells[3] == 0 && cells[7] == 0 && cells[11] == 0 && cells[15] == 1,
                "an affine matrix, column by column");
        return new Matrix4d().set(cells);
    }

    private static Vector3d vector(JsonField vector) {
        return new Vector3d(numbers(vector, 3));
    }

    private static double[] numbers(JsonField list, int count) {
        List<JsonField> items = list.items();
        list.require(items.size() == count, "a list of " + count + " numbers");
        return items.stream().mapToDouble(item -> item.number(-HUGE, HUGE)).toArray();
    }

    private static double number(JsonField number, double standard, double least, double most) {
        return number.isPresent() ? number.number(least, most) : standard;
    }
}
