package dev.vitrine.view.internal.pick;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.RegionRule;
import dev.vitrine.view.internal.pick.Outline.Side;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Finds the parts that a frame shows in an outline. */
final class RegionSearch {
    private final WorldMirror world;
    private final Lens lens;
    private final RenderSettings settings;
    private final Outline outline;
    private final ViewVolume volume;
    private final ScreenShape shape = new ScreenShape();
    private final List<ContentSamples> contents = new ArrayList<>();

    /** Those whose boxes reach into the outline, the nearest first. */
    private final List<ShownObject> objects;

    RegionSearch(WorldMirror world, Lens lens, RenderSettings settings, Outline outline) {
        this.world = world;
        this.lens = lens;
        this.settings = settings;
        this.outline = outline;
        volume = new ViewVolume(lens, settings.sections(), new Matrix4d());
        synchronized (world) {
            objects = SceneSearch.objects(
                    world,
                    (sides, at) -> volume.projectBox(sides, at, shape) && outline.side(shape) != Side.OUTSIDE
                            ? -shape.nearest
                            : Double.POSITIVE_INFINITY);
            SceneSearch.contents(world)
                    .forEach(placed -> contents.add(new ContentSamples(placed, lens, settings, volume)));
        }
        objects.sort(Comparator.comparingDouble(ShownObject::nearest));
    }

    List<SceneNode> parts(RegionRule rule) {
        Set<SceneNode> parts = new LinkedHashSet<>();
        (rule.isThrough() ? touched() : seen()).forEach(node -> parts.add(node.part()));
        if (rule.isEnclosed()) {
            dropThoseThatLeave(parts);
        }
        return List.copyOf(parts);
    }

    private ProjectedObject project(ShownObject object) {
        return new ProjectedObject(object, lens, settings.sections(), shape);
    }

    private Stream<SceneNode> touched() {
        Predicate<ScreenShape> touches = each -> outline.side(each) != Side.OUTSIDE;
        return Stream.concat(
                objects.stream()
                        .filter(object -> project(object).any(touches, touches))
                        .map(ShownObject::node),
                contents.stream().filter(content -> content.touches(outline)).map(content -> content.node));
    }

    /** Draws what hides others, and then tries what does not against that: glass, lines, and what slips between pixels. */
    private Stream<SceneNode> seen() {
        var buffer = new DepthBuffer(lens, outline);
        var solid = new BitSet();
        for (int i = 0; i < objects.size(); i++) {
            solid.set(i, draw(objects.get(i), i, buffer));
        }
        for (int i = 0; i < contents.size(); i++) {
            int owner = objects.size() + i;
            contents.get(i)
                    .anyInside(
                            outline,
                            cell -> buffer.fill(cell, 0, (x, y, depth) -> {
                                buffer.write(x, y, depth, owner);
                                return false;
                            }));
        }
        BitSet seen = buffer.owners();
        for (int i = 0; i < objects.size(); i++) {
            if (!seen.get(i) && !solid.get(i)) {
                seen.set(i, showsOver(objects.get(i), buffer));
            }
        }
        return seen.stream()
                .mapToObj(i -> i < objects.size() ? objects.get(i).node() : contents.get(i - objects.size()).node);
    }

    /** Returns whether that settles if it is seen. */
    private boolean draw(ShownObject object, int owner, DepthBuffer buffer) {
        if (object.geometry().primitive() != Geometry.Primitive.TRIANGLES || !Coverage.canHide(object)) {
            return false;
        }
        ProjectedObject projected = project(object);
        long before = buffer.samples();
        DepthBuffer.Fragment write = (x, y, depth) -> {
            if (projected.opacityAt(x + 0.5, y + 0.5) >= Coverage.OPAQUE) {
                buffer.write(x, y, depth, owner);
            }
            return false;
        };
        projected.any(
                buffer::shows, triangle -> isDrawn(object, projected) && buffer.fill(triangle, lift(projected), write));
        return buffer.samples() > before && object.material().alphaMode() != PbrMaterial.AlphaMode.BLEND;
    }

    private boolean showsOver(ShownObject object, DepthBuffer buffer) {
        ProjectedObject projected = project(object);
        if (object.geometry().primitive() != Geometry.Primitive.TRIANGLES) {
            return projected.any(buffer::shows, line -> buffer.showsEdges(line, true));
        }
        long before = buffer.samples();
        DepthBuffer.Fragment isSeen = (x, y, depth) -> projected.opacityAt(x + 0.5, y + 0.5) > 0;
        return projected.any(buffer::shows, triangle -> isDrawn(object, projected) && buffer.fill(triangle, 0, isSeen))
                || (buffer.samples() == before
                        && projected.any(
                                buffer::shows,
                                triangle -> isDrawn(object, projected) && buffer.showsEdges(triangle, false)));
    }

    private boolean isDrawn(ShownObject object, ProjectedObject projected) {
        return SceneSearch.drawsBacks(settings) || object.material().isDoubleSided() || !projected.isBack();
    }

    /** As in vertex.glsl, the inside of a cut solid wins over the outside of one that it touches. */
    private double lift(ProjectedObject projected) {
        return !settings.sections().isEmpty() && projected.isBack() ? 0.1 : 0;
    }

    private void dropThoseThatLeave(Set<SceneNode> parts) {
        Predicate<ScreenShape> leaves = each -> each.reachesBehind || outline.side(each) != Side.INSIDE;
        for (List<ShownObject> group : List.of(objects, otherPieces(parts))) {
            for (ShownObject object : group) {
                SceneNode part = object.node().part();
                if (parts.contains(part) && project(object).any(leaves, leaves)) {
                    parts.remove(part);
                }
            }
        }
        for (ContentSamples content : contents) {
            if (parts.contains(content.node.part()) && content.leaves(outline)) {
                parts.remove(content.node.part());
            }
        }
    }

    /** Returns the objects of these parts whose boxes are nowhere near the outline. */
    private List<ShownObject> otherPieces(Set<SceneNode> parts) {
        Set<SceneNode> pieces = new HashSet<>();
        for (SceneNode part : parts) {
            var open = new ArrayDeque<SceneNode>(List.of(part));
            while (!open.isEmpty()) {
                SceneNode node = open.remove();
                if (node.geometry() != null) {
                    pieces.add(node);
                }
                node.children().stream().filter(child -> child.part() == part).forEach(open::add);
            }
        }
        objects.forEach(object -> pieces.remove(object.node()));
        Bounds3 box = pieces.stream().map(SceneNode::bounds).reduce(Bounds3.EMPTY, Bounds3::union);
        List<ShownObject> found =
                SceneSearch.objects(world, (sides, at) -> overlaps(box, sides, at) ? 0 : Double.POSITIVE_INFINITY);
        found.removeIf(object -> !pieces.contains(object.node()));
        return found;
    }

    private static boolean overlaps(Bounds3 box, double[] sides, int at) {
        // The frame's boxes have been through floats.
        double slack = box.radius() * 1e-4;
        return sides[at] <= box.maxX() + slack
                && sides[at + 1] <= box.maxY() + slack
                && sides[at + 2] <= box.maxZ() + slack
                && sides[at + 3] >= box.minX() - slack
                && sides[at + 4] >= box.minY() - slack
                && sides[at + 5] >= box.minZ() - slack;
    }
}
