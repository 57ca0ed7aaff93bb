package dev.vitrine.studio.storage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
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
import dev.vitrine.studio.document.Viewpoint;
import dev.vitrine.texture.Rgba;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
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
        SceneDocument document = scene.document();
        out.beginObject().name("format").value(SceneFile.FORMAT).name("version").value(SceneFile.VERSION);
        list(
                "models",
                document.models(),
                model -> model(model, scene.animations().get(model.id())));
        object("camera", scene.camera(), this::camera);
        object("look", document.look(), this::look);
        object("display", scene.display(), this::display);
        list("sections", document.sections(), plane -> {
            numbers("point", plane.x(), plane.y(), plane.z());
            numbers("normal", plane.normalX(), plane.normalY(), plane.normalZ());
        });
        list("measurements", document.measurements(), way -> {
            vector("from", way.from());
            vector("to", way.to());
        });
        out.endObject();
    }

    private void model(ModelEntry model, @Nullable Playing playing) throws IOException {
        path("file", model.file());
        out.name("bytes").value(model.bytes() > 0 ? model.bytes() : null);
        name("scene", model.scene());
        name("variant", model.variant());
        finish(model.finish());
        list("materials", model.materials().entrySet(), material -> {
            name("material", material.getKey());
            finish(material.getValue());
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
        finish(edit.finish());
        object("light", edit.light(), this::lamp);
    }

    private void camera(Viewpoint camera) throws IOException {
        vector("position", camera.position());
        vector("target", camera.target());
        out.name("fov").value(camera.fieldOfView());
        out.name("roll").value(camera.roll());
        out.name("orthographic").value(camera.orthographic());
        out.name("up").value(Words.UP.spell(camera.up()));
    }

    private void look(Look look) throws IOException {
        color("background", look.background());
        path("environment", look.environment());
        out.name("skybox").value(look.skybox());
        out.name("ambient").value(look.ambient());
        out.name("exposure").value(look.exposure());
        out.name("toneMapping").value(Words.TONE_MAPPING.spell(look.toneMapping()));
        object("sun", look.sun(), sun -> {
            lamp(sun.lamp());
            out.name("azimuth").value(sun.azimuth());
            out.name("elevation").value(sun.elevation());
        });
    }

    private void display(Display display) throws IOException {
        out.name("shading").value(Words.SHADING.spell(display.shading()));
        out.name("edges").value(Words.EDGES.spell(display.edges()));
        out.name("ambientOcclusion").value(display.ambientOcclusion());
        out.name("unit").value(Words.UNIT.spell(display.unit()));
    }

    private void finish(Finish finish) throws IOException {
        color("color", finish.color());
        out.name("metallic").value(finish.metallic());
        out.name("roughness").value(finish.roughness());
        out.name("opacity").value(finish.opacity());
    }

    private void lamp(Lamp lamp) throws IOException {
        color("color", lamp.color());
        out.name("intensity").value(lamp.intensity());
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

    private void name(String key, @Nullable Name name) throws IOException {
        out.name(key).jsonValue(name == null ? null : json(name).toString());
    }

    private static JsonElement json(Name name) {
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
