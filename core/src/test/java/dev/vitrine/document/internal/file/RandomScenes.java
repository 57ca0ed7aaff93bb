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
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PropertyColoring;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.testing.SettingSamples;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.PartSize;
import dev.vitrine.view.ShapeMeasurement;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Makes scenes that use all of the format, with awkward names and numbers. */
final class RandomScenes {
    private final Random random;
    private final Path folder;

    RandomScenes(long seed, Path folder) {
        random = new Random(seed);
        this.folder = folder;
    }

    SavedScene scene() {
        List<ModelEntry> models =
                IntStream.range(0, 1 + random.nextInt(3)).mapToObj(this::model).toList();
        Map<Integer, PlaybackState> animations = new HashMap<>();
        models.stream().filter(any -> random.nextBoolean()).forEach(model -> {
            IndexedName clip = maybe(this::name);
            animations.put(
                    model.id(),
                    new PlaybackState(
                            clip,
                            clip == null ? file() : null,
                            random.nextDouble(9),
                            random.nextDouble(-4, 4),
                            random.nextBoolean()));
        });
        SettingValues settings = SettingValues.INITIAL;
        for (RenderSetting<?> setting : RenderSetting.all()) {
            if (random.nextInt(4) == 0) {
                Object value = setting.type() == Double.class
                        ? (Object) (setting.min() + random.nextDouble(4))
                        : one(SettingSamples.of(setting).toArray());
                settings = settings.with(setting, value);
            }
        }
        Map<String, CameraState> views = new LinkedHashMap<>();
        some(this::name).forEach(name -> views.put("View " + name.text(), camera()));
        return new SavedScene(
                new SceneState(
                        models,
                        settings.edits(),
                        maybe(this::file),
                        new Sun(
                                color(),
                                random.nextDouble(1e5),
                                random.nextDouble(-180, 180),
                                random.nextDouble(-90, 90)),
                        some(() -> SectionPlane.of(vector(), vector())),
                        some(() -> new Measurement(vector(), vector())),
                        some(this::shape),
                        views),
                settings.display(),
                maybe(this::camera),
                animations,
                Map.of());
    }

    private ShapeMeasurement shape() {
        OptionalDouble volume = random.nextBoolean() ? OptionalDouble.of(random.nextDouble()) : OptionalDouble.empty();
        return one(new ShapeMeasurement[] {
            new ShapeMeasurement.Angle(vector(), vector(), vector()),
            new ShapeMeasurement.Radius(vector(), vector(), vector()),
            new ShapeMeasurement.Size(vector(), new PartSize(random.nextDouble(), volume, random.nextBoolean()))
        });
    }

    private CameraState camera() {
        return new CameraState(
                vector(),
                vector(),
                random.nextDouble(1, 179),
                random.nextDouble(-180, 180),
                random.nextBoolean(),
                one(UpAxis.values()));
    }

    private ModelEntry model(int id) {
        Map<IndexedName, MaterialOverride> materials = new LinkedHashMap<>();
        some(this::name).forEach(name -> materials.put(name, override()));
        Map<PartPath, PartEdit> parts = new LinkedHashMap<>();
        some(() -> new PartPath(some(this::name)))
                .forEach(path -> parts.put(
                        path,
                        new PartEdit(
                                maybe(() -> new Matrix4d()
                                        .translate(vector())
                                        .scale(vector())
                                        .rotateXYZ(1, 2, random.nextDouble())),
                                maybe(random::nextBoolean),
                                override(),
                                maybe(this::light),
                                random.nextInt(8) > 0
                                        ? NodeAppearance.NONE
                                        : NodeAppearance.NONE
                                                .withGhosted(random.nextBoolean())
                                                .withPickable(random.nextBoolean()))));
        return new ModelEntry(
                id,
                file(),
                random.nextLong(3) << 32,
                maybe(this::name),
                maybe(this::name),
                override(),
                materials,
                parts,
                random.nextInt(8) > 0 ? null : PropertyColoring.of(name().text(), name().text()),
                !materials.isEmpty()
                        && materials.values().stream().noneMatch(MaterialOverride.NONE::equals)
                        && random.nextBoolean());
    }

    private MaterialOverride override() {
        return new MaterialOverride(
                maybe(this::color), maybe(random::nextDouble), maybe(random::nextDouble), maybe(random::nextDouble));
    }

    private LightOverride light() {
        return new LightOverride(color(), random.nextDouble(1e5));
    }

    private Rgba color() {
        return Rgba.ofArgb(random.nextInt() | 0xff000000);
    }

    private Vector3d vector() {
        return new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .mul(Math.pow(10, random.nextInt(-9, 9)));
    }

    private IndexedName name() {
        return new IndexedName(
                one(new String[] {"", "gear", "a/b", "\"q\" \\", "<html>_x", "歯車 😀", "line\nbreak\u0000", "null"}),
                random.nextInt(3));
    }

    private Path file() {
        return folder.resolve(one(new String[] {"a.glb", "parts/b c.stl", "../up.obj", "#%20.fbx"}))
                .normalize();
    }

    private <T> T one(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private <T> T maybe(Supplier<T> value) {
        return random.nextBoolean() ? value.get() : null;
    }

    private <T> List<T> some(Supplier<T> value) {
        return Stream.generate(value).limit(random.nextInt(4)).toList();
    }
}
