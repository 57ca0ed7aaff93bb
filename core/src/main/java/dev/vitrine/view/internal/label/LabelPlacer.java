package dev.vitrine.view.internal.label;

import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.view.ViewLabel.Occluded;
import dev.vitrine.view.internal.FramePart;
import dev.vitrine.view.internal.overlay.CollisionGrid;
import dev.vitrine.view.internal.overlay.OverlaySheet;
import dev.vitrine.view.internal.overlay.OverlayText;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2dc;

/**
 * Decides which labels a picture shows, greedily by priority. Against flicker, a label that showed last time goes before its
 * equals, and one that did not needs more room. Only a label that has room costs a ray. For the render thread.
 */
final class LabelPlacer {
    /** The further room, in logical pixels, that a label needs to appear. */
    private static final double HYSTERESIS = 6;

    private static final double DOT = 6;

    private final OverlaySheet sheet;
    private final LabelList list;
    private final CollisionGrid dots = new CollisionGrid();
    private final RayBudget budget = new RayBudget();
    private final List<LabelState> placed = new ArrayList<>();
    private final List<LabelState> newcomers = new ArrayList<>();
    private long picture;
    private boolean hasScreen;

    LabelPlacer(OverlaySheet sheet, LabelList list) {
        this.sheet = sheet;
        this.list = list;
    }

    /** Returns those that show, with their plates placed, the most important first. The list is good until the next call. */
    List<LabelState> place(List<LabelState> labels, RenderFrame frame, boolean onScreen) {
        placed.clear();
        newcomers.clear();
        dots.reset(sheet.lens.width(), sheet.lens.height());
        budget.begin(FramePart.isFinal(frame));
        for (int i = 0; i < labels.size(); i++) {
            LabelState label = labels.get(i);
            if (!newcomers.isEmpty() && newcomers.get(0).priority != label.priority) {
                placeNewcomers(frame);
            }
            if (label.shownIn == picture || !label.thinned) {
                tryPlace(label, frame);
            } else {
                newcomers.add(label);
            }
        }
        placeNewcomers(frame);
        if (budget.hasRefused()) {
            FramePart.markRough(frame);
        }
        // A viewport's snapshot starts from what the screen shows, and leaves that as it is.
        hasScreen |= onScreen;
        if (onScreen || !hasScreen) {
            picture++;
            for (int i = 0; i < placed.size(); i++) {
                placed.get(i).shownIn = picture;
            }
        }
        return placed;
    }

    private void placeNewcomers(RenderFrame frame) {
        for (int i = 0; i < newcomers.size(); i++) {
            tryPlace(newcomers.get(i), frame);
        }
        newcomers.clear();
    }

    private void tryPlace(LabelState label, RenderFrame frame) {
        Anchor anchor = label.anchor;
        if (anchor == null || !label.visible) {
            return;
        } else if (!anchor.locate(sheet.lens, frame.world(), frame.settings(), label.place, label.pixel)) {
            if (anchor.isOrphan()) {
                list.remove(label);
            }
            return;
        }
        double margin = label.shownIn == picture ? 0 : sheet.pixels(HYSTERESIS);
        double dot = sheet.pixels(DOT);
        double x = label.pixel.x - dot / 2;
        double y = label.pixel.y - dot / 2;
        // The point comes first, so that most labels of a crowd are never shaped.
        if (label.thinned && !sheet.taken.isFree(x, y, dot, dot, margin)) {
            return;
        }
        measure(label);
        boolean room = !label.thinned
                || (sheet.taken.isFree(label.left, label.top, label.width, label.height, margin)
                        && dots.isFree(label.left, label.top, label.width, label.height, margin));
        if (room && label.height > 0 && isSeen(label, anchor, frame)) {
            sheet.taken.take(label.left, label.top, label.width, label.height);
            dots.take(x, y, dot, dot);
            placed.add(label);
        }
    }

    /** Lays the plate beyond the end of the offset, and keeps it within the picture. */
    private void measure(LabelState label) {
        Lens lens = sheet.lens;
        OverlayText text = sheet.texts.renewed(label.shaped, label.text, label.size);
        label.shaped = text;
        label.width = text.width() + 2 * sheet.pixels(LabelPainter.PADDING_X);
        label.height = text.height() == 0 ? 0 : text.height() + 2 * sheet.pixels(LabelPainter.PADDING_Y);
        Vector2dc offset = label.offset;
        label.left = start(label.pixel.x, offset.x() * lens.scale(), label.width, lens.width());
        label.top = start(label.pixel.y, offset.y() * lens.scale(), label.height, lens.height());
    }

    private static double start(double point, double offset, double length, double most) {
        double start = point + offset + (Math.signum(offset) - 1) * length / 2;
        // A centred plate often lies just between two pixels, where rounding errors must not make it jump.
        return Math.floor(Math.max(0, Math.min(most - length, start)) + 0.501);
    }

    /** With no time for a ray, a label stays as it was. */
    private boolean isSeen(LabelState label, Anchor anchor, RenderFrame frame) {
        Occluded rule = label.occluded;
        if (rule == Occluded.SHOWN) {
            label.behind = false;
        } else if (budget.allows()) {
            long began = System.nanoTime();
            label.behind = anchor.isOccluded(SceneFrame.of(frame).mirror(), sheet.lens, frame.settings(), label.place);
            budget.spend(System.nanoTime() - began);
        } else if (label.shownIn != picture) {
            return false;
        }
        return !(label.behind && rule == Occluded.HIDDEN);
    }
}
