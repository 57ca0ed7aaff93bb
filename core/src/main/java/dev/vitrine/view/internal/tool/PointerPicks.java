package dev.vitrine.view.internal.tool;

import dev.vitrine.view.ViewPick;
import dev.vitrine.view.internal.Reports;
import dev.vitrine.view.internal.pick.Picker;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** Picks under the pointer, and tells the click and hover listeners. Their picks hold back no input. */
public final class PointerPicks {
    private final Picker picker;
    private final InputQueue queue;
    private final ViewEvents events;
    private final Reports reports;

    /** The newest place that hover listeners have yet to hear of. This and the next are for the input queue. */
    private @Nullable Vector2d hoverPlace;

    private boolean hoveringOverNode;

    public PointerPicks(Picker picker, InputQueue queue, ViewEvents events, Reports reports) {
        this.picker = picker;
        this.queue = queue;
        this.events = events;
        this.reports = reports;
    }

    /** Returns the centre of the pixel in which a place lies. A toolkit gives a pixel's corner, and not always exactly. */
    public static double pixelCenter(double place) {
        return Math.floor(place + 1e-3) + 0.5;
    }

    /** Returns a search's result for the application, on the UI thread. Any thread may call. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the other future.
    public <T> CompletableFuture<T> onUiThread(CompletableFuture<T> search) {
        var result = new CompletableFuture<T>();
        search.whenComplete((found, failure) -> reports.later(() -> {
            if (failure == null) {
                result.complete(found);
            } else {
                result.completeExceptionally(failure);
            }
        }));
        return result;
    }

    /** A pick that fails is reported, and counts as one of the background. */
    CompletableFuture<Optional<ViewPick>> underPointer(double x, double y) {
        return picker.pick(pixelCenter(x), pixelCenter(y)).exceptionally(failure -> {
            reports.callbackFailed(failure);
            return Optional.empty();
        });
    }

    void clicked(PointerState click, int count) {
        if (events.clicks.hasListeners()) {
            CompletableFuture<Optional<ViewPick>> pick = click.startPick(this);
            Runnable tell = () -> events.clicks.publish(new ClickCounter.Click(
                    click.x(), click.y(), click.button(), count, click.modifiers(), pick.join()));
            queue.postAfter(pick, tell);
        }
    }

    /** Moves that come during a pick wait as one, so a slow pick builds no queue. */
    void hovered(double x, double y) {
        if (events.hovers.hasListeners()) {
            boolean picking = hoverPlace != null;
            hoverPlace = new Vector2d(x, y);
            if (!picking) {
                pickHover(hoverPlace);
            }
        }
    }

    private void pickHover(Vector2d place) {
        CompletableFuture<Optional<ViewPick>> pick = underPointer(place.x, place.y);
        queue.postAfter(pick, () -> {
            if (hoverPlace == null || hoverPlace.equals(place)) {
                hoverPlace = null;
            } else {
                pickHover(hoverPlace);
            }
            if (pick.join().isPresent() || hoveringOverNode) {
                events.hovers.publish(pick.join());
            }
            hoveringOverNode = pick.join().isPresent();
        });
    }
}
