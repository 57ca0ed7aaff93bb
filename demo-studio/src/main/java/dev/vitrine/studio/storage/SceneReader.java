package dev.vitrine.studio.storage;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.Shading;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.studio.document.Display;
import dev.vitrine.studio.document.Finish;
import dev.vitrine.studio.document.Lamp;
import dev.vitrine.studio.document.Look;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.Name;
import dev.vitrine.studio.document.PartEdit;
import dev.vitrine.studio.document.PartPath;
import dev.vitrine.studio.document.Playing;
import dev.vitrine.studio.document.SavedScene;
import dev.vitrine.studio.document.SceneDocument;
import dev.vitrine.studio.document.Sun;
import dev.vitrine.studio.document.Viewpoint;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Measurement;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * Makes a scene of JSON. What an absent key stands for is part of the format, so it is written out here, and does not
 * follow the studio's defaults.
 */
final class SceneReader {
    /** Far beyond any use, and still finite as a float. */
    private static final double HUGE = 1e30;

    private final Path folder;

    SceneReader(Path folder) {
        this.folder = folder;
    }

    SavedScene read(Fields root) {
        Fields format = root.isObject() ? root.get("format") : root;
        if (!root.isObject() || !format.isText() || !format.text().equals(SceneFile.FORMAT)) {
            throw new Unreadable("it is not a Vitrine scene");
        }
        long version = root.get("version").whole(1, 1_000_000);
        if (version > SceneFile.VERSION) {
            throw new Unreadable("a newer Vitrine saved it, in version " + version
                    + " of the format, and this one reads up to " + SceneFile.VERSION + "; update Vitrine");
        }
        List<ModelEntry> models = new ArrayList<>();
        Map<Integer, Playing> animations = new HashMap<>();
        for (Fields model : root.get("models").items()) {
            Playing playing = model.get("animation").orNull(this::playing);
            if (playing != null) {
                animations.put(models.size(), playing);
            }
            models.add(model(models.size(), model));
        }
        Fields sections = root.get("sections");
        List<SectionPlane> planes =
                sections.items().stream().map(SceneReader::section).toList();
        sections.require(planes.size() <= SceneDocument.MOST_SECTIONS, SceneDocument.MOST_SECTIONS + " planes at most");
        List<Measurement> measurements = root.get("measurements").items().stream()
                .map(way -> new Measurement(vector(way.get("from")), vector(way.get("to"))))
                .toList();
        return new SavedScene(
                new SceneDocument(models, look(root.get("look")), planes, measurements),
                display(root.get("display")),
                root.get("camera").orNull(SceneReader::camera),
                animations);
    }

    private ModelEntry model(int id, Fields model) {
        Map<Name, Finish> materials = new LinkedHashMap<>();
        for (Fields material : model.get("materials").items()) {
            materials.put(name(material.get("material")), finish(material));
        }
        Map<PartPath, PartEdit> parts = new LinkedHashMap<>();
        for (Fields part : model.get("parts").items()) {
            Fields path = part.get("path");
            path.require(path.isPresent(), "a list");
            parts.put(
                    new PartPath(path.items().stream().map(SceneReader::name).toList()),
                    new PartEdit(
                            part.get("matrix").orNull(SceneReader::matrix),
                            part.get("visible").orNull(Fields::flag),
                            finish(part),
                            part.get("light").orNull(light -> lamp(light, 1))));
        }
        return new ModelEntry(
                id,
                path(model.get("file")),
                model.get("bytes").or(0L, bytes -> bytes.whole(0, 1_000_000_000_000_000L)),
                model.get("scene").orNull(SceneReader::name),
                model.get("variant").orNull(SceneReader::name),
                finish(model),
                materials,
                parts);
    }

    private Playing playing(Fields animation) {
        Name clip = animation.get("clip").orNull(SceneReader::name);
        Path file = animation.get("file").orNull(this::path);
        animation.require((clip == null) != (file == null), "an object with either clip or file");
        return new Playing(
                clip,
                file,
                number(animation.get("time"), 0, 0, HUGE),
                number(animation.get("speed"), 1, -1000, 1000),
                animation.get("paused").or(false, Fields::flag));
    }

    private Look look(Fields look) {
        Fields sun = look.get("sun");
        return new Look(
                look.get("background").orNull(SceneReader::color),
                look.get("environment").orNull(this::path),
                look.get("skybox").or(false, Fields::flag),
                number(look.get("ambient"), 1, 0, HUGE),
                number(look.get("exposure"), 1, 0, HUGE),
                look.get("toneMapping").or(ToneMapping.NEUTRAL, word -> word.word(Words.TONE_MAPPING)),
                new Sun(
                        lamp(sun, 0),
                        number(sun.get("azimuth"), -40, -360, 360),
                        number(sun.get("elevation"), 50, -90, 90)));
    }

    private static Display display(Fields display) {
        return new Display(
                display.get("shading").or(Shading.PBR, word -> word.word(Words.SHADING)),
                display.get("edges").or(EdgeStyle.NONE, word -> word.word(Words.EDGES)),
                display.get("ambientOcclusion").or(false, Fields::flag),
                display.get("unit").or(LengthUnit.METER, word -> word.word(Words.UNIT)));
    }

    private static Viewpoint camera(Fields camera) {
        Vector3d position = vector(camera.get("position"));
        Vector3d target = vector(camera.get("target"));
        camera.require(position.distance(target) > 0, "an object whose position and target differ");
        Fields fov = camera.get("fov");
        double degrees = number(fov, 40, 0, 180);
        fov.require(Math.toRadians(degrees) > 0 && Math.toRadians(degrees) < Math.PI, "above 0 and below 180");
        return new Viewpoint(
                position,
                target,
                degrees,
                number(camera.get("roll"), 0, -HUGE, HUGE),
                camera.get("orthographic").or(false, Fields::flag),
                camera.get("up").or(UpAxis.Y, word -> word.word(Words.UP)));
    }

    private static SectionPlane section(Fields plane) {
        Fields normal = plane.get("normal");
        Vector3d direction = vector(normal);
        normal.require(direction.length() > 0, "longer than 0");
        return SectionPlane.of(vector(plane.get("point")), direction);
    }

    private static Finish finish(Fields owner) {
        return new Finish(
                owner.get("color").orNull(SceneReader::color),
                owner.get("metallic").orNull(value -> value.number(0, 1)),
                owner.get("roughness").orNull(value -> value.number(0, 1)),
                owner.get("opacity").orNull(value -> value.number(0, 1)));
    }

    private static Lamp lamp(Fields light, double intensity) {
        return new Lamp(
                light.get("color").or(Rgba.WHITE, SceneReader::color),
                number(light.get("intensity"), intensity, 0, HUGE));
    }

    private static Name name(Fields name) {
        return name.isObject()
                ? new Name(name.get("name").text(), name.get("nth").or(0, nth -> (int) nth.whole(0, 1_000_000_000)))
                : new Name(name.text(), 0);
    }

    private Path path(Fields path) {
        path.require(!path.text().isEmpty(), "a path");
        try {
            return folder.resolve(path.text()).normalize();
        } catch (InvalidPathException e) {
            throw path.wrong("a path that this system and its locale allow");
        }
    }

    private static Rgba color(Fields color) {
        color.require(color.isText() && color.text().matches("#\\p{XDigit}{6}"), "a colour such as \"#ff8000\"");
        return Rgba.hex(color.text());
    }

    private static Matrix4dc matrix(Fields matrix) {
        double[] cells = numbers(matrix, 16);
        matrix.require(
                cells[3] == 0 && cells[7] == 0 && cells[11] == 0 && cells[15] == 1,
                "an affine matrix, column by column");
        return new Matrix4d().set(cells);
    }

    private static Vector3d vector(Fields vector) {
        return new Vector3d(numbers(vector, 3));
    }

    private static double[] numbers(Fields list, int count) {
        List<Fields> items = list.items();
        list.require(items.size() == count, "a list of " + count + " numbers");
        return items.stream().mapToDouble(item -> item.number(-HUGE, HUGE)).toArray();
    }

    private static double number(Fields number, double standard, double least, double most) {
        return number.isPresent() ? number.number(least, most) : standard;
    }
}
