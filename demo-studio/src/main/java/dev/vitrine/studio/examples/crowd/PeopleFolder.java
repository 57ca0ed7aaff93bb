package dev.vitrine.studio.examples.crowd;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads {@code BODY_lodN} and {@code BODY_clothN} files, and takes all other models as clips for every body. */
final class PeopleFolder {
    private static final Pattern NAME = Pattern.compile("(.+)_(lod|cloth)(\\d{1,6})\\.[^.]+", Pattern.CASE_INSENSITIVE);
    private static final int SIDE = 512;

    private final ModelLoader loader = new ModelLoader();
    private final Consumer<String> notices;
    private final List<TextureData> layers = new ArrayList<>(List.of(Faces.white(SIDE)));
    private final Map<ByteBuffer, Integer> layerOfPixels = new HashMap<>();

    /** Any body may wear the skin of any other. */
    private final List<Integer> skins = new ArrayList<>();

    private PeopleFolder(Consumer<String> notices) {
        this.notices = notices;
    }

    /** Tells {@code notices} what it leaves out, and fails only if no body or no clip is left. */
    static Cast read(Path folder, Consumer<String> notices) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return new PeopleFolder(notices)
                    .cast(folder, files.filter(PeopleFolder::isModel).sorted().toList());
        }
    }

    private static boolean isModel(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return ModelLoader.extensions().contains(name.substring(name.lastIndexOf('.') + 1));
    }

    private Cast cast(Path folder, List<Path> files) throws IOException {
        Map<String, SortedMap<Integer, Model>> bodies = new TreeMap<>();
        Map<String, SortedMap<Integer, Model>> clothes = new TreeMap<>();
        List<AnimationClip> clips = new ArrayList<>();
        for (Path file : files) {
            Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
            try {
                if (!name.matches()) {
                    clips.addAll(loader.loadClips(file));
                    continue;
                }
                Model model = loader.load(file);
                model.missingTextures()
                        .forEach(texture -> notices.accept(file + " lacks its texture " + texture + "."));
                if (parts(model).isEmpty()) {
                    notices.accept(file + " has no skinned triangles, and is left out.");
                } else {
                    (name.group(2).equalsIgnoreCase("lod") ? bodies : clothes)
                            .computeIfAbsent(name.group(1), any -> new TreeMap<>())
                            .put(Integer.valueOf(name.group(3)), model);
                }
            } catch (LoadException e) {
                notices.accept(e.getMessage() + " It is left out.");
            }
        }
        List<Cast.Figure> figures = new ArrayList<>();
        bodies.forEach((name, levels) -> {
            Cast.Figure figure = figure(
                    List.copyOf(levels.values()),
                    clothes.getOrDefault(name, new TreeMap<>()).values(),
                    clips);
            if (figure.gaits().isEmpty()) {
                notices.accept("No clip fits " + name + ", who is left out.");
            } else {
                figures.add(figure);
            }
        });
        if (figures.isEmpty()) {
            throw new IOException(folder + " needs a rigged body named like BODY_lod0, and a clip that fits it.");
        }
        if (skins.isEmpty()) {
            skins.add(0);
        }
        return new Cast(figures, layers);
    }

    private Cast.Figure figure(List<Model> levels, Collection<Model> clothes, List<AnimationClip> clips) {
        Set<SceneNode> joints = new HashSet<>();
        parts(levels.get(0))
                .forEach(part ->
                        joints.addAll(Objects.requireNonNull(part.skin()).joints()));
        var rig = new Rig(levels.get(0).root(), joints::contains);
        List<Rig.Gait> gaits = new ArrayList<>();
        for (AnimationClip clip : clips) {
            try {
                gaits.add(rig.gait(clip));
            } catch (IllegalArgumentException misfit) {
                notices.accept(String.valueOf(misfit.getMessage()));
            }
        }
        List<List<Skinned>> outfits = new ArrayList<>();
        clothes.forEach(cloth -> outfits.add(dressed(rig, levels, cloth)));
        return new Cast.Figure(rig, gaits, outfits.isEmpty() ? List.of(dressed(rig, levels, null)) : outfits, skins);
    }

    private List<Skinned> dressed(Rig rig, List<Model> levels, @Nullable Model cloth) {
        List<Skinned> meshes = new ArrayList<>();
        for (Model level : levels.subList(0, Math.min(3, levels.size()))) {
            var mesh = new Skinned();
            SceneNode skin = Collections.max(
                    parts(level), Comparator.comparingDouble(part -> Objects.requireNonNull(part.geometry())
                            .bounds()
                            .size(new Vector3d())
                            .length()));
            parts(level).forEach(part -> add(mesh, rig, part, part.equals(skin)));
            if (cloth != null) {
                parts(cloth).forEach(part -> add(mesh, rig, part, false));
            }
            meshes.add(mesh);
        }
        return meshes;
    }

    private static List<SceneNode> parts(Model model) {
        return model.root().subtree().stream()
                .filter(node -> {
                    Geometry shape = node.geometry();
                    return node.skin() != null
                            && shape != null
                            && shape.influences() > 0
                            && shape.primitive() == Geometry.Primitive.TRIANGLES;
                })
                .toList();
    }

    /** Moves the part into the rig's rest pose, since each file has bind matrices of its own. */
    private void add(Skinned mesh, Rig rig, SceneNode part, boolean isSkin) {
        Geometry shape = Objects.requireNonNull(part.geometry());
        JointSkin skin = Objects.requireNonNull(part.skin());
        PbrMaterial material = Objects.requireNonNullElseGet(part.material(), PbrMaterial::new);
        MaterialTexture texture = material.texture(PbrMaterial.Slot.BASE_COLOR);
        int layer = texture == null ? 0 : layer(texture.data());
        if (isSkin && layer > 0 && !skins.contains(layer)) {
            skins.add(layer);
        }
        int[] bones = skin.joints().stream()
                .mapToInt(joint -> Math.max(0, rig.index(joint.name())))
                .toArray();
        IntBuffer joints = shape.joints();
        FloatBuffer weights = shape.weights();
        FloatBuffer uvs = shape.uvs(0);
        int first = mesh.vertices().size();
        for (int vertex = 0; vertex < shape.vertexCount(); vertex++) {
            int[] strongest = IntStream.range(vertex * shape.influences(), (vertex + 1) * shape.influences())
                    .boxed()
                    .sorted(Comparator.comparingDouble(at -> -weights.get(at)))
                    .limit(4)
                    .mapToInt(Integer::intValue)
                    .toArray();
            double sum = Math.max(
                    1e-9, Arrays.stream(strongest).mapToDouble(weights::get).sum());
            float[] binding = new float[8];
            var position = new Vector3d();
            var normal = new Vector3d();
            for (int i = 0; i < strongest.length; i++) {
                int joint = Math.min(joints.get(strongest[i]), bones.length - 1);
                binding[i] = bones[joint];
                binding[4 + i] = (float) (weights.get(strongest[i]) / sum);
                Matrix4d toRest = new Matrix4d(rig.rest.get(bones[joint]))
                        .mul(skin.inverseBindMatrices().get(joint));
                position.fma(binding[4 + i], vector(shape.positions(), vertex).mulPosition(toRest));
                normal.fma(binding[4 + i], vector(shape.normals(), vertex).mulDirection(toRest));
            }
            var uv = new Vector2f();
            if (texture != null && uvs.hasRemaining()) {
                texture.transform().transformPosition(uvs.get(2 * vertex), uvs.get(2 * vertex + 1), uv);
            }
            mesh.vertex(position, normal, uv.x, uv.y, binding, material.baseColor(), isSkin ? Skinned.OWN_SKIN : layer);
        }
        IntBuffer indices = shape.indices();
        IntUnaryOperator corner = i -> first + (indices.hasRemaining() ? indices.get(i) : i);
        for (int i = 0; i < 3 * shape.primitiveCount(); i += 3) {
            mesh.triangle(corner.applyAsInt(i), corner.applyAsInt(i + 1), corner.applyAsInt(i + 2));
        }
    }

    private static Vector3d vector(FloatBuffer values, int vertex) {
        return values.hasRemaining()
                ? new Vector3d(values.get(3 * vertex), values.get(3 * vertex + 1), values.get(3 * vertex + 2))
                : new Vector3d(0, 1, 0);
    }

    /** Brings a picture to the array's size, once however many files name it. */
    private int layer(TextureData picture) {
        return layerOfPixels.computeIfAbsent(picture.pixels(), any -> {
            int[] argb = new int[SIDE * SIDE];
            Arrays.setAll(
                    argb, i -> picture.argb(i % SIDE * picture.width() / SIDE, i / SIDE * picture.height() / SIDE));
            layers.add(TextureData.ofArgb(SIDE, SIDE, argb));
            return layers.size() - 1;
        });
    }
}
