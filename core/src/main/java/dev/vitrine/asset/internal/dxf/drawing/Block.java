package dev.vitrine.asset.internal.dxf.drawing;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A block's definition, or the model space. */
public final class Block {
    private String name;
    private final Vector3d base = new Vector3d();
    private final Batches<Style> batches = new Batches<>();
    private final List<Insert> inserts = new ArrayList<>(0);
    private final Tally notDrawn = new Tally();
    private final Tally simplified = new Tally();
    private boolean defined;

    Block(String name) {
        this.name = name;
    }

    /** Notes that the file has the block, how it spells its name, and which point of it an insert places. */
    public void define(String spelling, Vector3dc basePoint) {
        name = spelling;
        base.set(basePoint);
        defined = true;
    }

    public boolean isDefined() {
        return defined;
    }

    public String name() {
        return name;
    }

    public Vector3dc base() {
        return base;
    }

    public Batches<Style> batches() {
        return batches;
    }

    public List<Insert> inserts() {
        return inserts;
    }

    /** Returns the count of its entities that are left out. */
    public Tally notDrawn() {
        return notDrawn;
    }

    /** Returns the count of its entities that are drawn more plainly than the file says. */
    public Tally simplified() {
        return simplified;
    }
}
