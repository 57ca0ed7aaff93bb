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
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        Map<Integer, Playing> animations = new HashMap<>();
        models.stream().filter(any -> random.nextBoolean()).forEach(model -> {
            Name clip = maybe(this::name);
            animations.put(
                    model.id(),
                    new Playing(
                            clip,
                            clip == null ? file() : null,
                            random.nextDouble(9),
                            random.nextDouble(-4, 4),
                            random.nextBoolean()));
        });
        var look = new Look(
                maybe(this::color),
                maybe(this::file),
                random.nextBoolean(),
                random.nextDouble(3),
                random.nextDouble(4),
                one(ToneMapping.values()),
                new Sun(lamp(), random.nextDouble(-180, 180), random.nextDouble(-90, 90)));
        return new SavedScene(
                new SceneDocument(
                        models,
                        look,
                        some(() -> SectionPlane.of(vector(), vector())),
                        some(() -> new Measurement(vector(), vector()))),
                new Display(
                        one(Shading.values()), one(EdgeStyle.values()), random.nextBoolean(), one(LengthUnit.values())),
                maybe(() -> new Viewpoint(
                        vector(),
                        vector(),
                        random.nextDouble(1, 179),
                        random.nextDouble(-180, 180),
                        random.nextBoolean(),
                        one(UpAxis.values()))),
                animations);
    }

    private ModelEntry model(int id) {
        Map<Name, Finish> materials = new LinkedHashMap<>();
        some(this::name).forEach(name -> materials.put(name, finish()));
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
                                finish(),
                                maybe(this::lamp))));
        return new ModelEntry(
                id, file(), random.nextLong(3) << 32, maybe(this::name), maybe(this::name), finish(), materials, parts);
    }

    private Finish finish() {
        return new Finish(
                maybe(this::color), maybe(random::nextDouble), maybe(random::nextDouble), maybe(random::nextDouble));
    }

    private Lamp lamp() {
        return new Lamp(color(), random.nextDouble(1e5));
    }

    private Rgba color() {
        return Rgba.ofArgb(random.nextInt() | 0xff000000);
    }

    private Vector3d vector() {
        return new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .mul(Math.pow(10, random.nextInt(-9, 9)));
    }

    private Name name() {
        return new Name(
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
