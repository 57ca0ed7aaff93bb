package dev.vitrine.cad.internal.solid.csg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A bounding volume hierarchy. */
final class BoxTree<T> {
    private static final int LEAF_SIZE = 6;
    private static final int DEEPEST_SPATIAL_SPLIT = 48;

    private record Branch(
            Box box,
            int from,
            int to,
            @Nullable Branch low,
            @Nullable Branch high) {}

    private final List<T> items;
    private final Function<T, Box> boxOf;
    private final Budget budget;
    private final Branch root;

    BoxTree(List<T> items, Function<T, Box> boxOf, Budget budget) {
        this.items = new ArrayList<>(items);
        this.boxOf = boxOf;
        this.budget = budget;
        root = build(0, items.size(), 0);
    }

    Box bounds() {
        return root.box();
    }

    /** Visits each item whose box passes a test, which must also pass any box around such a one. */
    void search(Predicate<Box> test, Consumer<T> visitor) {
        budget.spend(search(root, test, visitor));
    }

    private int search(Branch branch, Predicate<Box> test, Consumer<T> visitor) {
        if (!test.test(branch.box())) {
            return 1;
        }
        if (branch.low() != null && branch.high() != null) {
            return search(branch.low(), test, visitor) + search(branch.high(), test, visitor);
        }
        for (int i = branch.from(); i < branch.to(); i++) {
            if (test.test(boxOf.apply(items.get(i)))) {
                visitor.accept(items.get(i));
            }
        }
        return LEAF_SIZE;
    }

    private Branch build(int from, int to, int depth) {
        var box = new Box();
        var centres = new Box();
        var centre = new Vector3d();
        for (int i = from; i < to; i++) {
            Box item = boxOf.apply(items.get(i));
            box.add(item);
            centres.add(item.min.add(item.max, centre));
        }
        if (to - from <= LEAF_SIZE) {
            return new Branch(box, from, to, null, null);
        }
        int axis = centres.max.sub(centres.min, centre).maxComponent();
        double split = (centres.min.get(axis) + centres.max.get(axis)) / 2;
        int middle = from;
        for (int i = from; i < to; i++) {
            Box item = boxOf.apply(items.get(i));
            if (item.min.get(axis) + item.max.get(axis) < split) {
                Collections.swap(items, i, middle++);
            }
        }
        if (middle == from || middle == to || depth > DEEPEST_SPATIAL_SPLIT) {
            middle = (from + to) >>> 1;
        }
        return new Branch(box, from, to, build(from, middle, depth + 1), build(middle, to, depth + 1));
    }
}
