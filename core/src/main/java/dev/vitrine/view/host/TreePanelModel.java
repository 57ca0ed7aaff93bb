package dev.vitrine.view.host;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.internal.panel.TreeIndex;
import dev.vitrine.view.internal.panel.TreeOutline;
import dev.vitrine.view.internal.panel.TreeQuery;
import dev.vitrine.view.internal.panel.TreeVisibility;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model tree with no toolkit: it takes clicks, keys and searches, and gives {@link TreeRows}. */
public final class TreePanelModel extends PanelModel<TreeRows> {
    /** How a click or a key changes the selection. */
    public enum Choice {
        ONLY,
        TOGGLE,
        RANGE
    }

    private final TreeOutline outline = new TreeOutline();
    private final AtomicInteger searches = new AtomicInteger();
    private int search;
    private @Nullable World world;
    private long shapeRevision;
    private long visibilityRevision;
    private long restUntil;
    private boolean resting;
    private TreeVisibility visibility = TreeVisibility.NONE;
    private List<SceneNode> isolated = List.of();
    private List<SceneNode> selection = List.of();
    private BitSet selected = new BitSet();
    private @Nullable SceneNode lead;
    private @Nullable SceneNode anchor;
    private @Nullable SceneNode toReveal;
    private int scrolls;

    public TreePanelModel(Source source, Consumer<TreeRows> panel) {
        super(source, panel);
    }

    public void search(String text) {
        int number = searches.incrementAndGet();
        post(() -> {
            search = number;
            outline.setQuery(new TreeQuery(text));
            toReveal = outline.isSearching() ? null : lead;
            scrolls++;
        });
    }

    /** Selects all that the search has found, or with no search all rows. */
    public void selectAll() {
        post(() -> {
            outline.search(() -> false);
            select(outline.isSearching() ? outline.found().stream() : IntStream.of(outline.rows()));
        });
    }

    /** Selects all that the search has found, and frames it. */
    public void showFound() {
        post(() -> {
            if (outline.search(() -> false) && !outline.found().isEmpty()) {
                select(outline.found().stream());
                view.controls().perform(ViewCommand.FRAME);
            }
        });
    }

    public void frameSelection() {
        post(() -> view.controls().perform(ViewCommand.FRAME));
    }

    public void choose(SceneNode node, Choice choice) {
        at(() -> node, number -> choose(number, choice));
    }

    /** Moves the lead by some rows, as far as there are any. */
    public void step(int rows, Choice choice) {
        post(() -> {
            int[] all = outline.rows();
            if (all.length > 0) {
                long from = Math.max(-1, outline.rowOf(outline.index().find(lead)));
                choose(all[(int) Math.max(0, Math.min(all.length - 1, from + rows))], choice);
            }
        });
    }

    /** Opens the lead's branch, or if that is open goes into it. */
    public void stepIn() {
        at(() -> lead, number -> {
            int row = outline.rowOf(number);
            if (outline.index().isBranch(number) && !outline.opened().get(number)) {
                outline.setOpen(number, true);
            } else if (outline.index().isBranch(number) && row >= 0 && row + 1 < outline.rows().length) {
                choose(outline.rows()[row + 1], Choice.ONLY);
            }
        });
    }

    /** Closes the lead's branch, or else goes to its parent. */
    public void stepOut() {
        at(() -> lead, number -> {
            if (outline.index().isBranch(number) && outline.opened().get(number)) {
                outline.setOpen(number, false);
            } else if (outline.index().parent(number) >= 0) {
                choose(outline.index().parent(number), Choice.ONLY);
            }
        });
    }

    public void toggleOpen(SceneNode node) {
        at(() -> node, number -> {
            outline.setOpen(number, !outline.opened().get(number));
            int leadNumber = outline.index().find(lead);
            if (leadNumber > number && leadNumber < outline.index().end(number)) {
                lead = node;
            }
        });
    }

    public void toggleVisible(SceneNode node) {
        at(() -> node, number -> toggleVisible(number, IntStream.of(number)));
    }

    /** Shows or hides the lead, and with it all the selected if it is one of them. */
    public void toggleSelectedVisible() {
        at(
                () -> lead,
                number -> toggleVisible(number, selected.get(number) ? selected.stream() : IntStream.of(number)));
    }

    private void at(Supplier<@Nullable SceneNode> node, IntConsumer action) {
        post(() -> {
            int number = outline.index().find(node.get());
            if (number >= 0) {
                action.accept(number);
            }
        });
    }

    private void toggleVisible(int deciding, IntStream numbers) {
        World now = requireNonNull(world);
        readVisibility(now, false);
        boolean show = visibility.isHidden(deciding) || visibility.isPartlyHidden(deciding);
        Stream<SceneNode> nodes = show
                ? numbers.mapToObj(visibility::toShow).flatMap(List::stream).distinct()
                : numbers.mapToObj(outline.index()::node);
        setVisible(now, nodes.toList(), show);
    }

    private void choose(int number, Choice choice) {
        TreeIndex index = outline.index();
        int from = outline.rowOf(index.find(anchor));
        int to = outline.rowOf(number);
        lead = index.node(number);
        scrolls++;
        if (choice == Choice.RANGE && from >= 0 && to >= 0) {
            select(Arrays.stream(outline.rows(), Math.min(from, to), Math.max(from, to) + 1));
            return;
        }
        anchor = lead;
        if (choice != Choice.TOGGLE) {
            select(IntStream.of(number));
        } else if (selected.get(number)) {
            select(selection.stream().filter(node -> index.find(node) != number));
        } else {
            select(Stream.concat(selection.stream(), Stream.of(index.node(number))));
        }
    }

    private void select(IntStream numbers) {
        select(numbers.mapToObj(outline.index()::node));
    }

    private void select(Stream<SceneNode> nodes) {
        World now = world;
        if (now != null) {
            now.selection().set(nodes.filter(node -> node.world() == now).toList());
            markSelected(now.selection().nodes());
        }
    }

    private void markSelected(List<SceneNode> nodes) {
        selection = nodes;
        selected = new BitSet();
        nodes.stream()
                .mapToInt(outline.index()::find)
                .filter(number -> number >= 0)
                .forEach(selected::set);
    }

    @Override
    @Nullable
    TreeRows read(@Nullable World now) {
        World shown = now == null ? new World() : now;
        readVisibility(shown, readShape(shown));
        readSelection(shown);
        if (!outline.search(() -> searches.get() != search)) {
            return null;
        }
        int wanted = outline.index().find(toReveal);
        if (wanted >= 0) {
            outline.reveal(wanted);
            lead = anchor = outline.index().node(wanted);
            scrolls++;
        }
        toReveal = wanted < 0 && resting ? toReveal : null;
        return new TreeRows(outline, visibility, selected, outline.index().find(lead), scrolls);
    }

    /** Returns whether there is a new index. A world that changes all the time gets at most a third of a processor. */
    private boolean readShape(World now) {
        long revision = SceneAccess.get().treeChanges(now).shapeRevision();
        long start = System.nanoTime();
        if (now == world && revision == shapeRevision) {
            return false;
        }
        if (now == world && start - restUntil < 0) {
            if (!resting) {
                resting = true;
                CompletableFuture.delayedExecutor(restUntil - start, TimeUnit.NANOSECONDS, Runnable::run)
                        .execute(() -> post(() -> resting = false));
            }
            return false;
        }
        world = now;
        shapeRevision = revision;
        outline.setIndex(new TreeIndex(now.root().children()));
        lead = outline.index().find(lead) < 0 ? null : lead;
        anchor = outline.index().find(anchor) < 0 ? null : anchor;
        markSelected(selection);
        restUntil = start + 3 * (System.nanoTime() - start);
        return true;
    }

    private void readVisibility(World now, boolean newIndex) {
        long revision = SceneAccess.get().treeChanges(now).visibilityRevision();
        List<SceneNode> nowIsolated = now.selection().isolated();
        if (newIndex || revision != visibilityRevision || !nowIsolated.equals(isolated)) {
            visibilityRevision = revision;
            isolated = nowIsolated;
            visibility = new TreeVisibility(outline.index(), isolated);
        }
    }

    /** What has been selected elsewhere is revealed. */
    private void readSelection(World now) {
        List<SceneNode> nodes = now.selection().nodes();
        if (!nodes.equals(selection)) {
            SceneNode last = nodes.isEmpty() ? null : nodes.get(nodes.size() - 1);
            toReveal = last == null || selection.contains(last) ? null : last;
            markSelected(nodes);
        }
    }
}
