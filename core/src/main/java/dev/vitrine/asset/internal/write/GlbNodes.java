package dev.vitrine.asset.internal.write;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.vitrine.asset.internal.GltfExtras;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Adds a tree to a GLB file, as its one scene. Lengths are scaled in place, so the tree gains no node for its unit. */
final class GlbNodes {
    private static final String LIGHTS = "KHR_lights_punctual";

    private final GlbFile file;
    private final GlbMeshes meshes;
    private final double meters;
    private final Map<SceneNode, ShownMesh> shown = new HashMap<>();
    private final ArrayDeque<Visit> open = new ArrayDeque<>();
    private int count;

    /** A node that has its number, with its transform to the written parent's space. */
    private record Visit(SceneNode node, Matrix4d local) {}

    GlbNodes(GlbFile file, GlbMeshes meshes, List<ShownMesh> all, double meters) {
        this.file = file;
        this.meshes = meshes;
        this.meters = meters;
        all.forEach(mesh -> shown.put(mesh.node(), mesh));
    }

    void write(SceneNode top) throws IOException {
        // A loader makes a root for the file, so one that only holds the others becomes the scene.
        SceneNode parent = top.parent();
        boolean isRoot = parent == null || (top.world() != null && parent.parent() == null);
        boolean isScene = isRoot && !shown.containsKey(top) && top.light() == null;
        Matrix4d world = top.worldTransform(new Matrix4d());
        var scene = new JsonObject();
        var tops = new JsonArray();
        if (isScene) {
            GltfExtras.write(top, scene);
            tops = number(top, world);
        } else {
            tops.add(count++);
            open.add(new Visit(top, world));
        }
        scene.add("nodes", tops);
        file.add("scenes", scene);
        while (!open.isEmpty()) {
            file.add("nodes", node(open.remove()));
        }
    }

    /** Queues the visible children, with a transform to go before their own, and returns their numbers. */
    private JsonArray number(SceneNode parent, Matrix4dc before) {
        var numbers = new JsonArray();
        for (SceneNode child : parent.children()) {
            if (child.isVisible()) {
                Matrix4d local = child.transform(new Matrix4d());
                numbers.add(count++);
                open.add(new Visit(child, before.mul(local, local)));
            }
        }
        return numbers;
    }

    private JsonObject node(Visit visit) throws IOException {
        JsonObject item = GlbFile.named(visit.node.name());
        Matrix4d rest = place(visit.local, item);
        ShownMesh mesh = shown.get(visit.node);
        if (mesh != null) {
            item.addProperty("mesh", meshes.indexOf(mesh, new Matrix4d(rest).scale(meters)));
        }
        SceneLight light = visit.node.light();
        if (light != null) {
            file.extension(item, LIGHTS).addProperty("light", light(light));
        }
        JsonArray children = number(visit.node, rest);
        if (!children.isEmpty()) {
            item.add("children", children);
        }
        GltfExtras.write(visit.node, item);
        return item;
    }

    /** Writes a transform. Returns what is left of one that shears or flattens, for the vertices and the children to take. */
    private Matrix4d place(Matrix4d local, JsonObject item) {
        Vector3d position = local.getTranslation(new Vector3d()).mul(meters);
        if (position.lengthSquared() > 0) {
            item.add("translation", GlbFile.numbers(position.x, position.y, position.z));
        }
        Matrix4d linear = new Matrix4d(local).setTranslation(0, 0, 0);
        Vector3d scale = linear.getScale(new Vector3d()).mul(linear.determinant3x3() < 0 ? -1 : 1, 1, 1);
        Matrix4d turn = new Matrix4d(linear).scale(1 / scale.x, 1 / scale.y, 1 / scale.z);
        Quaterniond rotation = new Quaterniond().setFromNormalized(turn).normalize();
        if (!rotation.isFinite() || !turn.equals(new Matrix4d().rotation(rotation), 1e-5)) {
            return linear;
        }
        if (rotation.w < 1 || rotation.x != 0 || rotation.y != 0 || rotation.z != 0) {
            item.add("rotation", GlbFile.numbers(rotation.x, rotation.y, rotation.z, rotation.w));
        }
        if (!scale.equals(new Vector3d(1), 1e-12)) {
            item.add("scale", GlbFile.numbers(scale.x, scale.y, scale.z));
        }
        return new Matrix4d();
    }

    private int light(SceneLight light) {
        Rgba color = light.color();
        float peak = Math.max(1, Math.max(color.red(), Math.max(color.green(), color.blue())));
        boolean falls = light.kind() != SceneLight.Kind.DIRECTIONAL;
        var item = new JsonObject();
        item.addProperty("type", light.kind().name().toLowerCase(Locale.ROOT));
        item.add("color", GlbMaterials.color(color, peak));
        item.addProperty("intensity", light.intensity() * peak * (falls ? meters * meters : 1));
        if (falls && light.range() > 0 && Float.isFinite(light.range())) {
            item.addProperty("range", light.range() * meters);
        }
        if (light.kind() == SceneLight.Kind.SPOT) {
            double outer = Math.max(1e-3, Math.min(light.outerAngle(), Math.PI / 2));
            GlbFile.member(item, "spot").addProperty("innerConeAngle", Math.min(light.innerAngle(), outer * 0.999));
            GlbFile.member(item, "spot").addProperty("outerConeAngle", outer);
        }
        JsonObject extension = file.extension(LIGHTS);
        if (!extension.has("lights")) {
            extension.add("lights", new JsonArray());
        }
        extension.getAsJsonArray("lights").add(item);
        return extension.getAsJsonArray("lights").size() - 1;
    }
}
