package dev.vitrine.studio.content;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How much a model holds. Triangles, lines and points are counted as drawn; all else once, however often it is used. */
public record ModelCounts(
        long triangles, long lines, long points, int meshes, int materials, int textures, int joints) {
    public static ModelCounts of(Model model) {
        return of(model, SceneNode::isVisible, model.materials());
    }

    /** Counts the nodes that pass a test, as do all above them, and these materials. */
    public static ModelCounts of(Model model, Predicate<SceneNode> shown, List<PbrMaterial> materials) {
        Map<Geometry.Primitive, Long> drawn = new EnumMap<>(Geometry.Primitive.class);
        Set<Geometry> meshes = new HashSet<>();
        Set<SceneNode> joints = new HashSet<>();
        var open = new ArrayDeque<>(List.of(model.root()));
        while (!open.isEmpty()) {
            SceneNode node = open.pop();
            if (!shown.test(node)) {
                continue;
            }
            open.addAll(node.children());
            Geometry geometry = node.geometry();
            if (geometry != null) {
                meshes.add(geometry);
                drawn.merge(geometry.primitive(), (long) geometry.primitiveCount(), Long::sum);
            }
            JointSkin skin = node.skin();
            if (skin != null) {
                joints.addAll(skin.joints());
            }
        }
        long textures = materials.stream()
                .flatMap(material -> Arrays.stream(PbrMaterial.Slot.values()).map(material::texture))
                .filter(Objects::nonNull)
                .map(MaterialTexture::data)
                .distinct()
                .count();
        return new ModelCounts(
                drawn.getOrDefault(Geometry.Primitive.TRIANGLES, 0L),
                drawn.getOrDefault(Geometry.Primitive.LINES, 0L),
                drawn.getOrDefault(Geometry.Primitive.POINTS, 0L),
                meshes.size(),
                materials.size(),
                (int) textures,
                joints.size());
    }

    public ModelCounts plus(ModelCounts other) {
        return new ModelCounts(
                triangles + other.triangles,
                lines + other.lines,
                points + other.points,
                meshes + other.meshes,
                materials + other.materials,
                textures + other.textures,
                joints + other.joints);
    }

    /** Returns the counts that are not zero, as in "12 triangles, 1 mesh, 1 material". */
    public String summary() {
        String text = Stream.of(
                        count(triangles, "triangle", "triangles"),
                        count(lines, "line", "lines"),
                        count(points, "point", "points"),
                        count(meshes, "mesh", "meshes"),
                        count(materials, "material", "materials"),
                        count(textures, "texture", "textures"),
                        count(joints, "joint", "joints"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? "nothing to draw" : text;
    }

    /** Returns a number with its noun, or for zero nothing. */
    public static String count(long number, String one, String many) {
        return number == 0 ? "" : String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }
}
