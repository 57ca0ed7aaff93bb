package dev.vitrine.asset.internal.dxf.drawing;

import dev.vitrine.asset.internal.dxf.groups.Groups;

/** A layer. One that entities name but the table lacks is on, and has colour 7. */
public final class Layer {
    private String name;
    private int color = Colors.FOREGROUND;
    private int opacity = Colors.OPAQUE;
    private String linetype = "";
    private boolean off;
    private boolean frozen;

    Layer(String name) {
        this.name = name;
    }

    /** Takes the layer's entry in the table. */
    public void define(Groups entry) {
        name = entry.text(2).isEmpty() ? name : entry.text(2);
        int given = Colors.of(entry);
        color = given < 0 ? Colors.FOREGROUND : given;
        int alpha = Colors.opacity(entry.marked(1001, "AcCmTransparency").integer(1071));
        opacity = alpha < 0 ? Colors.OPAQUE : alpha;
        linetype = entry.text(6);
        off = entry.integer(62) < 0;
        frozen = entry.flag(70, 1);
    }

    public String name() {
        return name;
    }

    /** Returns whether this is layer 0, whose entities in a block go to the layer of its insert. */
    public boolean isZero() {
        return name.equals("0");
    }

    public int color() {
        return color;
    }

    public int opacity() {
        return opacity;
    }

    public String linetype() {
        return linetype;
    }

    public boolean isVisible() {
        return !off && !frozen;
    }

    /** Returns whether it hides its inserts whole. One that is only off hides just what they have on layer 0. */
    public boolean isFrozen() {
        return frozen;
    }
}
