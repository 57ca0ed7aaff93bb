package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Moves the {@linkplain SceneNode#part parts} of an assembly apart, level by level: first its sub-assemblies as wholes,
 * then their parts. Each goes straight away from the centre of its own assembly's box. It sets the nodes' positions, so
 * picks, bounds and exports see them where they show. Any thread may call.
 */
public final class ExplodedView {
    private final SceneNode root;

    // The rest is guarded by this.
    private double factor;
    private List<Part> moving = List.of();
    private int levels;

    /** A node of the tree, without the nameless pieces that belong to it. */
    private static final class Part {
        final SceneNode node;
        final @Nullable Part assembly;
        final Vector3d rest = new Vector3d();
        final Vector3d shown = new Vector3d();

        /** The whole way out, in the parent's space. */
        final Vector3d way = new Vector3d();

        Bounds3 box = Bounds3.EMPTY;

        /** How many of its children are parts or hold some, and show something. */
        int members;

        /** How many assemblies with several members lie above it. */
        int level;

        /** How many such lie on the longest path down from it, itself included. */
        int height;

        Part(SceneNode node, @Nullable Part assembly) {
            this.node = node;
            this.assembly = assembly;
        }
    }

    /**
     * Makes one with a factor of 0, which changes nothing. Keep one for an assembly: a second would take the first's
     * positions for the assembled ones.
     *
     * @param root the top of the assembly, such as a model's root; it stays where it is
     */
    public ExplodedView(SceneNode root) {
        this.root = requireNonNull(root);
    }

    /** Returns how far apart the parts are, from 0 to 1. */
    public synchronized double factor() {
        return factor;
    }

    /**
     * Moves all parts, in one frame. The levels share the range equally: of two, the first opens from 0 to 0.5. The tree
     * is measured whenever the factor leaves 0. A part that something else moves meanwhile keeps that move.
     *
     * @param value 0 for exactly the assembled positions, up to 1 for every level apart
     * @throws IllegalArgumentException if it is not from 0 to 1
     */
    public void setFactor(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("An exploded view's factor must be from 0 to 1, not " + value + ".");
        }
        World world = root.world();
        if (world == null) {
            apply(value);
        } else {
            world.edit(() -> apply(value));
        }
    }

    private synchronized void apply(double value) {
        if (factor == 0 && value > 0) {
            plan(measure());
        }
        factor = value;
        var now = new Vector3d();
        for (Part part : moving) {
            if (!part.node.position(now).equals(part.shown)) {
                part.rest.add(now.sub(part.shown));
            }
            double share = Math.min(1, value * levels - (part.level - 1));
            part.shown.set(part.rest);
            if (share > 0) {
                part.shown.fma(share, part.way);
            }
            if (!part.node.position(now).equals(part.shown)) {
                part.node.setPosition(part.shown);
            }
        }
        if (value == 0) {
            moving = List.of();
        }
    }

    /** Returns the parts that show something and the nodes above them, parents first. */
    private List<Part> measure() {
        List<Part> all = new ArrayList<>(List.of(new Part(root, null)));
        for (int i = 0; i < all.size(); i++) {
            Part parent = all.get(i);
            parent.node.children().forEach(child -> all.add(new Part(child, parent)));
        }
        List<Part> found = new ArrayList<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            Part part = all.get(i);
            SceneNode node = part.node;
            boolean draws = node.geometry() != null || node.content() != null;
            if (draws) {
                part.box = node.bounds();
                // What it draws itself stays behind, like one more member.
                part.members += part.members > 0 ? 1 : 0;
            }
            part.height += part.members > 1 ? 1 : 0;
            Part assembly = part.assembly;
            if (assembly != null && !part.box.isEmpty() && node.isVisible()) {
                assembly.box = assembly.box.union(part.box);
                if (part.members > 0 || node.part() == node) {
                    assembly.members++;
                    assembly.height = Math.max(assembly.height, part.height);
                    found.add(part);
                }
            }
        }
        Collections.reverse(found);
        return found;
    }

    private void plan(List<Part> parts) {
        moving = new ArrayList<>();
        levels = 0;
        Part last = null;
        var toLocal = new Matrix4d();
        for (Part part : parts) {
            Part assembly = requireNonNull(part.assembly);
            part.level = assembly.level + (assembly.members > 1 ? 1 : 0);
            if (assembly.members > 1) {
                if (assembly != last) {
                    assembly.node.worldTransform(toLocal).invertAffine();
                    last = assembly;
                }
                // Outer levels spread further than inner ones, so that sub-assemblies stay groups when all is apart.
                double spread = 2 - Math.pow(2, 1 - assembly.height);
                part.box
                        .center(part.way)
                        .sub(assembly.box.center(new Vector3d()))
                        .mul(spread);
                if (toLocal.transformDirection(part.way).isFinite()) {
                    part.shown.set(part.node.position(part.rest));
                    moving.add(part);
                    levels = Math.max(levels, part.level);
                }
            }
        }
    }
}
