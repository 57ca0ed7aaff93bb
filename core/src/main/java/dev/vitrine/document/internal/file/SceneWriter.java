package dev.vitrine.document.internal.file;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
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
import dev.vitrine.scene.UpAxis;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ShapeMeasurement;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Makes JSON of a scene: one key a line and in a fixed order, so that it reads and compares well. */
final class SceneWriter {
    private final JsonWriter out;
    private final Path folder;

    private SceneWriter(JsonWriter out, Path folder) {
        this.out = out;
        this.folder = folder;
    }

    static String text(SavedScene scene, Path folder) throws IOException {
        var text = new StringWriter();
        try (var out = new JsonWriter(text)) {
            out.setIndent("  ");
            out.setSerializeNulls(false);
            new SceneWriter(out, folder).write(scene);
        }
        return text + "\n";
    }

    private void write(SavedScene scene) throws IOException {
        SceneState state = scene.state();
        SettingValues all = state.settings().plus(scene.display());
        SettingValues newer = all.filter(setting -> !Version1Settings.holds(setting, all));
        boolean hasNewer = !newer.settings().isEmpty() || !scene.laterSettings().isEmpty();
        boolean hasNewerEdits =
                state.models().stream().anyMatch(model -> model.hasMigratedEdits() || model.hasAppearance());
        out.beginObject().name("format").value(SceneFile.FORMAT);
        out.name("version")
                .value(
                        hasNewer
                                        || hasNewerEdits
                                        || !state.views().isEmpty()
                                        || !state.shapeMeasurements().isEmpty()
                                ? 2
                                : 1);
        list("models", state.models(), model -> model(model, scene.animations().get(model.id())));
        object("camera", scene.camera(), this::camera);
        object("look", state, any -> {
            settings(Version1Settings.look(all));
            path("environment", state.environment());
            object("sun", state.sun(), this::sun);
        });
        object("display", Version1Settings.display(all), this::settings);
        object("settings", hasNewer ? newer : null, values -> {
            settings(values);
            for (Map.Entry<String, String> later : scene.laterSettings().entrySet()) {
                out.name(later.getKey()).jsonValue(later.getValue());
            }
        });
        list("views", state.views().entrySet(), view -> {
            out.name("name").value(view.getKey());
            object("camera", view.getValue(), this::camera);
        });
        list("sections", state.sections(), plane -> {
            numbers("point", plane.x(), plane.y(), plane.z());
            numbers("normal", plane.normalX(), plane.normalY(), plane.normalZ());
        });
        list("measurements", state.measurements(), way -> {
            vector("from", way.from());
            vector("to", way.to());
        });
        list("shapeMeasurements", state.shapeMeasurements(), this::shape);
        out.endObject();
    }

    private void shape(ShapeMeasurement shape) throws IOException {
        if (shape instanceof ShapeMeasurement.Angle angle) {
            out.name("kind").value("angle");
            vector("from", angle.from());
            vector("vertex", angle.vertex());
            vector("to", angle.to());
        } else if (shape instanceof ShapeMeasurement.Radius radius) {
            out.name("kind").value("radius");
            vector("center", radius.center());
            vector("rim", radius.rim());
            vector("normal", radius.normal());
        } else {
            var part = (ShapeMeasurement.Size) shape;
            OptionalDouble volume = part.size().volume();
            out.name("kind").value("size");
            vector("anchor", part.anchor());
            out.name("area").value(part.size().area());
            out.name("volume").value(volume.isPresent() ? volume.getAsDouble() : null);
            out.name("approximate").value(part.size().approximate());
        }
    }

    private void model(ModelEntry model, @Nullable PlaybackState playing) throws IOException {
        path("file", model.file());
        out.name("bytes").value(model.bytes() > 0 ? model.bytes() : null);
        out.name("tree").value(model.hasMigratedEdits() ? 2 : null);
        name("scene", model.scene());
        name("variant", model.variant());
        override(model.override());
        object("colorBy", model.coloring(), coloring -> AppearanceKeys.write(coloring, out));
        list("materials", model.materials().entrySet(), material -> {
            name("material", material.getKey());
            override(material.getValue());
        });
        list("parts", model.parts().entrySet(), part -> part(part.getKey(), part.getValue()));
        object("animation", playing, animation -> {
            name("clip", animation.clip());
            path("file", animation.file());
            out.name("time").value(animation.time());
            out.name("speed").value(animation.speed());
            out.name("paused").value(animation.paused());
        });
    }

    private void part(PartPath path, PartEdit edit) throws IOException {
        var steps = new JsonArray();
        path.steps().forEach(step -> steps.add(json(step)));
        out.name("path").jsonValue(steps.toString());
        if (edit.transform() != null) {
            numbers("matrix", edit.transform().get(new double[16]));
        }
        out.name("visible").value(edit.visible());
        AppearanceKeys.write(edit.appearance(), out);
        override(edit.material());
        object("light", edit.light(), this::light);
    }

    private void camera(CameraState camera) throws IOException {
        vector("position", camera.position());
        vector("target", camera.target());
        out.name("fov").value(camera.fieldOfView());
        out.name("roll").value(camera.roll());
        out.name("orthographic").value(camera.orthographic());
        out.name("up").value(camera.up() == UpAxis.Z ? "z" : "y");
    }

    private void sun(Sun sun) throws IOException {
        light(new LightOverride(sun.color(), sun.intensity()));
        out.name("azimuth").value(sun.azimuth());
        out.name("elevation").value(sun.elevation());
    }

    private void settings(SettingValues values) throws IOException {
        for (RenderSetting<?> setting : values.settings()) {
            Object value = values.get(setting);
            out.name(setting.name());
            if (value instanceof Boolean on) {
                out.value(on);
            } else if (value instanceof Number number) {
                out.value(number);
            } else {
                out.value(values.text(setting));
            }
        }
    }

    private void override(MaterialOverride override) throws IOException {
        color("color", override.color());
        out.name("metallic").value(override.metallic());
        out.name("roughness").value(override.roughness());
        out.name("opacity").value(override.opacity());
    }

    private void light(LightOverride light) throws IOException {
        color("color", light.color());
        out.name("intensity").value(light.intensity());
    }

    private void color(String key, @Nullable Rgba color) throws IOException {
        out.name(key).value(color == null ? null : String.format("#%06x", color.toArgb() & 0xffffff));
    }

    /** Only a file on another drive keeps its absolute path. */
    private void path(String key, @Nullable Path file) throws IOException {
        if (file != null) {
            Path parent = file.getParent();
            Path real = parent != null && Files.isDirectory(parent) && !file.startsWith(folder)
                    ? parent.toRealPath().resolve(file.getFileName())
                    : file;
            Path written = Objects.equals(real.getRoot(), folder.getRoot()) ? folder.relativize(real) : real;
            out.name(key).value(written.toString().replace(File.separatorChar, '/'));
        }
    }

    private void name(String key, @Nullable IndexedName name) throws IOException {
        out.name(key).jsonValue(name == null ? null : json(name).toString());
    }

    private static JsonElement json(IndexedName name) {
        if (name.nth() == 0) {
            return new JsonPrimitive(name.text());
        }
        var object = new JsonObject();
        object.addProperty("name", name.text());
        object.addProperty("nth", name.nth());
        return object;
    }

    private void vector(String key, Vector3dc vector) throws IOException {
        numbers(key, vector.x(), vector.y(), vector.z());
    }

    private void numbers(String key, double... numbers) throws IOException {
        out.name(key).jsonValue(Arrays.toString(numbers));
    }

    /** Writes the members of one object. */
    private interface Members<T> {
        void write(T value) throws IOException;
    }

    private <T> void object(String key, @Nullable T value, Members<T> members) throws IOException {
        if (value != null) {
            out.name(key).beginObject();
            members.write(value);
            out.endObject();
        }
    }

    private <T> void list(String key, Collection<T> values, Members<T> members) throws IOException {
        if (!values.isEmpty()) {
            out.name(key).beginArray();
            for (T value : values) {
                out.beginObject();
                members.write(value);
                out.endObject();
            }
            out.endArray();
        }
    }
}
