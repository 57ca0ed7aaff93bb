package dev.vitrine.view.internal.label;

/** Gives one view the text of another. Views cannot share a label, as it holds what their render thread found. */
public final class LabelCopies {
    private LabelCopies() {}

    /** Adds copies of all labels and notes as they are now, and sets the legend and the typeface. */
    public static void copy(LabelList from, LabelList to) {
        to.legend = from.legend;
        to.typeface = from.typeface;
        for (LabelState label : from.inOrder()) {
            LabelState copy = to.add(label.text, label.anchor, label.corner);
            copy.offset = label.offset;
            copy.size = label.size;
            copy.textArgb = label.textArgb;
            copy.plateArgb = label.plateArgb;
            copy.occluded = label.occluded;
            copy.visible = label.visible;
            to.setPriority(copy, label.priority);
            to.setThinned(copy, label.thinned);
        }
    }
}
