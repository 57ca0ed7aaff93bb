package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.mesh.Extent;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.cad.internal.step.Part.Occurrence;
import dev.vitrine.cad.internal.step.Styles.Style;
import dev.vitrine.cad.internal.step.shape.Body;
import dev.vitrine.cad.internal.step.shape.Patch;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Makes a node for each occurrence of a meshed part. Occurrences share their geometries and materials. */
final class SceneBuilder {
    private static final Rgba UNCOLOURED = Rgba.hex("#b8bcc2");
    private static final Rgba UNCOLOURED_LINES = Rgba.hex("#808080");
    private static final Style NO_STYLE = new Style(null, null);

    private record Joined(List<Patch> patches, Vector3dc origin) {}

    private record Look(@Nullable Rgba colour, boolean doubleSided) {}

    /** What is drawn as one: a part's patches of one kind and look. All of a part's have one origin. */
    private record Piece(Geometry geometry, Vector3dc origin, PbrMaterial material) {
        boolean isCurves() {
            return geometry.primitive() == Geometry.Primitive.LINES;
        }
    }

    /**
     * The styles that reach a part from the assemblies above it.
     *
     *
     * @param forced for all of it, but for the items that have an override
     */
    private record Context(Style forced, Map<Entity, Style> overrides) {}

    private final Styles styles;
    private final Map<Look, PbrMaterial> materials = new HashMap<>();
    private final boolean showsCurves;
    private final Runnable nodeMade;
    private final Map<Joined, Geometry> geometries = new HashMap<>();
    private final Map<Part, Map<Context, List<Piece>>> pieces = new HashMap<>();
    private final Set<Entity> usages = new HashSet<>();

    /**
     * Makes a builder.
     *
     * @param showsCurves whether the nodes of curves are visible
     * @param nodeMade hears of each node, and may throw to stop
     */
    SceneBuilder(Styles styles, boolean showsCurves, Runnable nodeMade) {
        this.showsCurves = showsCurves;
        this.nodeMade = nodeMade;
        this.styles = styles;
    }

    SceneNode build(Part part, Matrix4dc transform, String nameIfNone) {
        return node(part, part.name.isEmpty() ? nameIfNone : part.name, transform, new Context(NO_STYLE, Map.of()))
                .setId("#" + part.entity.id())
                .setProperties(part.properties);
    }

    private SceneNode node(Part part, String name, Matrix4dc transform, Context context) {

        nodeMade.run();
        Parallel.checkCancelled();
        var node = new SceneNode(name).setTransform(transform);
        List<Piece> own = pieces.computeIfAbsent(part, key -> new HashMap<>())
                .computeIfAbsent(context, key -> piecesOf(part, key));
        List<Piece> shown = own.stream().filter(this::isShown).toList();
        Piece main = shown.size() == 1 && part.children.isEmpty() ? shown.get(0) : null;
        if (main != null) {
            node.setGeometry(main.geometry())
                    .setMaterial(main.material())
                    .setTransform(transform.translate(main.origin(), new Matrix4d()));
        }
        for (Piece piece : own) {
            if (!piece.equals(main)) {
                nodeMade.run();
                node.add(new SceneNode(
                                piece.isCurves() ? "Curves" : piece.material().name(),
                                piece.geometry(),
                                piece.material())
                        .setPosition(main != null ? new Vector3d() : piece.origin())
                        .setVisible(isShown(piece)));
            }
        }
        for (Occurrence child : part.children) {
            node.add(occurrence(child, name, context));
        }
        return node;
    }

    private boolean isShown(Piece piece) {
        return showsCurves || !piece.isCurves();
    }

    private SceneNode occurrence(Occurrence occurrence, String parentName, Context above) {
        Part part = occurrence.part();
        String name = Stream.of(part.name, occurrence.label())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(parentName);
        usages.add(occurrence.usage());
        SceneNode node = node(part, name, occurrence.transform(), contextOf(occurrence, above));
        usages.remove(occurrence.usage());
        List<NodeProperty> properties = new ArrayList<>(part.properties);
        if (!occurrence.label().isEmpty() && !occurrence.label().equals(name)) {
            properties.add(new NodeProperty("Product", "Instance", occurrence.label()));
        }
        return node.setId("#" + occurrence.usage().id()).setProperties(properties);
    }

    private Context contextOf(Occurrence occurrence, Context above) {

        Style forced = Objects.requireNonNullElse(styles.of(occurrence.usage()), NO_STYLE);
        Map<Entity, Style> overrides = new HashMap<>(above.overrides());
        for (Styles.InstanceStyle instance : styles.within(occurrence.usage())) {
            if (!usages.containsAll(instance.usages())) {
                continue;
            }
            // A style on a placement or a whole representation stands for the component.
            if (Body.showsNothing(instance.item()) || instance.item().type().endsWith("REPRESENTATION")) {
                forced = instance.style().over(forced);
            } else {
                overrides.put(instance.item(), instance.style());
            }
        }
        return new Context(forced.over(above.forced()), overrides);
    }

    private List<Piece> piecesOf(Part part, Context context) {
        record Group(Patch.Kind kind, @Nullable Rgba colour) {}
        Map<Group, List<Patch>> groups = new LinkedHashMap<>();
        Set<Group> open = new HashSet<>();
        var extent = new Extent();
        for (Part.Member member : part.members) {
            for (Patch patch : member.body().patches()) {
                if (!patch.isEmpty()) {
                    var group = new Group(patch.kind(), colourOf(patch, member.representation(), context));
                    groups.computeIfAbsent(group, key -> new ArrayList<>()).add(patch);
                    if (!member.body().isClosed()) {
                        open.add(group);
                    }
                    patch.addTo(extent);
                }
            }
        }
        Vector3d origin = extent.localOrigin();
        List<Piece> result = new ArrayList<>();
        groups.forEach((group, patches) -> {
            Rgba colour =
                    group.colour() == null && group.kind() == Patch.Kind.LINES ? UNCOLOURED_LINES : group.colour();
            result.add(new Piece(
                    geometries.computeIfAbsent(new Joined(patches, origin), key -> Patch.join(patches, origin)),
                    origin,
                    materials.computeIfAbsent(new Look(colour, open.contains(group)), this::material)));
        });
        return result;
    }

    private @Nullable Rgba colourOf(Patch patch, Entity representation, Context context) {
        boolean lines = patch.kind() == Patch.Kind.LINES;
        List<@Nullable Style> nearestFirst = new ArrayList<>();
        patch.owners().forEach(owner -> nearestFirst.add(context.overrides().get(owner)));
        nearestFirst.add(context.forced());
        patch.owners().forEach(owner -> nearestFirst.add(styles.of(owner)));
        nearestFirst.add(styles.of(representation));
        for (Style style : nearestFirst) {
            if (style != null && style.of(lines) != null) {
                return style.of(lines);
            }
        }
        return null;
    }

    private PbrMaterial material(Look look) {
        Rgba colour = look.colour();
        return new PbrMaterial(colour == null ? "Default" : styles.nameOf(colour))
                .setBaseColor(colour == null ? UNCOLOURED : colour)
                .setAlphaMode(
                        colour != null && colour.alpha() < 1
                                ? PbrMaterial.AlphaMode.BLEND
                                : PbrMaterial.AlphaMode.OPAQUE)
                .setDoubleSided(look.doubleSided());
    }
}
