package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.x3d.geometry.GeometryNodes;
import dev.vitrine.asset.internal.x3d.geometry.GeometryNodes.Mapping;
import dev.vitrine.asset.internal.x3d.geometry.ShapeMesh;
import dev.vitrine.asset.internal.x3d.parse.X3dDocument;
import dev.vitrine.asset.internal.x3d.parse.X3dFiles;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Omission;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Works out what each node shows in a scene at rest, and counts those that are left out. */
final class Parts {
    private static final Matrix4dc IDENTITY = new Matrix4d();

    private static final Set<String> GROUPS = Set.of(
            "Group",
            "StaticGroup",
            "Anchor",
            "Collision",
            "CADAssembly",
            "HAnimSegment",
            "PickableGroup",
            "Layer",
            "ViewpointGroup");
    private static final Set<String> TRANSFORMS =
            Set.of("Transform", "CADPart", "HAnimJoint", "HAnimSite", "EspduTransform");

    /** These leave the picture as it is, but for scripts, which the parser has counted. */
    private static final Set<String> SILENT =
            Set.of("WorldInfo", "NavigationInfo", "GeoMetadata", "GeoOrigin", "Script");

    private static final Pattern BEHAVIOUR = Pattern.compile(
            "Sound|SpatialSound|AudioClip|HAnimMotion|Boolean.*|.*(Sensor|Interpolator|Sequencer|Trigger|Chaser|Damper)(2D)?");

    private final X3dFiles files;
    private final X3dWarnings warnings;
    private final GeometryNodes meshes;
    private final Materials materials;
    private final Metadata metadata;
    private final Map<X3dNode, Optional<Part>> known = new HashMap<>();
    private final Map<X3dDocument, List<Part>> inlined = new HashMap<>();
    private int depth;
    private boolean hasShape;

    Parts(X3dFiles files, Metadata metadata, ModelBuilder model, X3dWarnings warnings) {
        this.files = files;
        this.warnings = warnings;
        meshes = new GeometryNodes(model, warnings);
        materials = new Materials(new Textures(model, warnings), warnings);
        this.metadata = metadata;
    }

    Part top(X3dDocument document, String name, double scale) {
        return group(null, name, new Matrix4d().scaling(scale), parts(document.roots()));
    }

    boolean hasShape() {
        return hasShape;
    }

    private List<Part> parts(List<X3dNode> nodes) {
        var parts = new ArrayList<Part>(nodes.size());
        Limits.require(++depth, Limits.NESTING, "levels of nodes");
        for (X3dNode node : nodes) {
            Optional<Part> part = known.get(node);
            if (part == null) {
                part = Optional.ofNullable(make(node));
                known.put(node, part);
            }
            part.ifPresent(parts::add);
        }
        depth--;
        return parts;
    }

    private @Nullable Part make(X3dNode node) {
        String type = node.type();
        if (TRANSFORMS.contains(type)) {
            Matrix4d transform = Transforms.of(node);
            if (node.ints("skinCoordIndex").length > 0 && !transform.equals(IDENTITY, 1e-6)) {
                warnings.add(Omission.APPROXIMATED, "posed HAnimJoint that leaves its skin unmoved");
            }
            return group(node, transform, node.nodes("children"));
        } else if (GROUPS.contains(type)) {
            return group(node, IDENTITY, node.nodes("children"));
        }
        return switch (type) {
            case "Shape" -> shape(node);
            case "Inline", "InlineLoadControl" -> inline(node);
            case "Switch" -> group(node, IDENTITY, choice(node, "choice", node.integer("whichChoice", -1)));
            case "LOD" -> group(node, IDENTITY, choice(node, "level", 0));
            case "CADFace" -> group(node, IDENTITY, choice(node, "shape", 0));
            case "CADLayer" -> group(node, IDENTITY, visibleChildren(node));
            case "LayerSet" -> group(node, IDENTITY, children(node, "layers"));
            case "HAnimHumanoid" -> {
                var body = new ArrayList<>(children(node, "skeleton"));
                body.addAll(node.nodes("skin"));
                yield group(node, Transforms.of(node), body);
            }
            case "Billboard" -> {
                warnings.add(Omission.APPROXIMATED, "Billboard that does not turn to the viewer");
                yield group(node, IDENTITY, node.nodes("children"));
            }
            case "DirectionalLight", "PointLight", "SpotLight" -> light(node);
            case "Viewpoint", "OrthoViewpoint" -> leaf(node, Viewpoints.placement(node));
            default -> {
                if (!SILENT.contains(type) && !type.startsWith("Metadata")) {
                    warnings.add(BEHAVIOUR.matcher(type).matches() ? Omission.NOT_RUN : Omission.NOT_DRAWN, type);
                }
                yield null;
            }
        };
    }

    /** Returns the nodes of a field that other versions or encodings call "children". */
    private static List<X3dNode> children(X3dNode node, String field) {
        return node.nodes(node.nodes(field).isEmpty() ? "children" : field);
    }

    private static List<X3dNode> choice(X3dNode node, String field, int index) {
        List<X3dNode> all = children(node, field);
        return index >= 0 && index < all.size() ? List.of(all.get(index)) : List.of();
    }

    /** Before X3D 4, a layer has a flag for each child. */
    private static List<X3dNode> visibleChildren(X3dNode layer) {
        String[] flags = layer.string("visible").strip().split("[\\s,]+", -1);
        List<X3dNode> all = layer.nodes("children");
        return IntStream.range(0, all.size())
                .filter(i -> i >= flags.length || !flags[i].equalsIgnoreCase("false"))
                .mapToObj(all::get)
                .toList();
    }

    private static boolean isHidden(X3dNode node) {
        return node.string("visible").strip().equalsIgnoreCase("false");
    }

    private @Nullable Part group(X3dNode node, Matrix4dc transform, List<X3dNode> children) {
        return isHidden(node) ? null : group(node, name(node), transform, parts(children));
    }

    /** A group takes the place of its only shape, unless that has something of its own to keep. */
    private Part group(@Nullable X3dNode node, String name, Matrix4dc transform, List<Part> children) {
        List<NodeProperty> properties = node == null ? List.of() : metadata.of(node);
        Part only = children.size() == 1 ? children.get(0) : null;
        return only != null
                        && only.type().equals("Shape")
                        && only.name().isEmpty()
                        && only.properties().isEmpty()
                        && only.transform().equals(IDENTITY, 0)
                ? Part.of(node, name, transform, only.surface(), only.children(), properties)
                : Part.of(node, name, transform, null, children, properties);
    }

    private Part leaf(X3dNode node, Matrix4dc transform) {
        return Part.of(node, node.name(), transform, null, List.of(), metadata.of(node));
    }

    /** The CAD and HAnim nodes have a name for people besides their DEF. */
    private static String name(X3dNode node) {
        String stated = node.string("name");
        return stated.isBlank() ? node.name() : stated;
    }

    private @Nullable Part light(X3dNode node) {
        if (!node.flag("on", true)) {
            return null;
        } else if (depth > 1 && !node.flag("global", !node.type().equals("DirectionalLight"))) {
            warnings.add(Omission.APPROXIMATED, node.type() + " that lights more than its own group");
        }
        return leaf(node, Lights.placement(node));
    }

    private @Nullable Part inline(X3dNode node) {
        X3dDocument file =
                node.flag("load", true) && !isHidden(node) ? files.inline(node).orElse(null) : null;
        if (file == null) {
            return null;
        }
        List<Part> children = inlined.get(file);
        if (children == null) {
            children = parts(file.roots());
            inlined.put(file, children);
        }
        double scale = file.meters() / node.document().meters();
        return group(node, node.name(), new Matrix4d().scaling(scale), children);
    }

    private @Nullable Part shape(X3dNode node) {
        X3dNode geometry = node.node("geometry");
        if (geometry == null || isHidden(node)) {
            return null;
        }
        X3dNode appearance = node.node("appearance");
        Mapping mapping = TextureSlots.mapping(appearance);
        ShapeMesh front = meshes.mesh(geometry, mapping, false).orElse(null);
        if (front == null) {
            return null;
        }
        hasShape = true;
        boolean twoMaterials = !front.solid()
                && front.geometry().primitive() == Geometry.Primitive.TRIANGLES
                && Materials.hasOwnBack(appearance);
        Optional<ShapeMesh> back = twoMaterials ? meshes.mesh(geometry, mapping, true) : Optional.empty();
        List<Part> children = back.stream()
                .map(mesh -> Part.of(
                        null,
                        "back",
                        new Matrix4d().translation(new Vector3d(mesh.origin()).sub(front.origin())),
                        new Part.Surface(node, mesh.geometry(), materials.of(appearance, mesh, Materials.Side.BACK)),
                        List.of(),
                        List.of()))
                .toList();
        Materials.Side side = front.solid() || twoMaterials ? Materials.Side.FRONT : Materials.Side.BOTH;
        return Part.of(
                node,
                node.name(),
                front.origin().lengthSquared() == 0 ? IDENTITY : new Matrix4d().translation(front.origin()),
                new Part.Surface(node, front.geometry(), materials.of(appearance, front, side)),
                children,
                metadata.of(node));
    }
}
