package dev.vitrine.view.host;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.host.NativeWindow.Placement;
import dev.vitrine.view.host.NativeWindow.Unavailable;
import dev.vitrine.view.internal.AttachedWindow;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a viewport a native window while one is wanted and can be had, and says why not otherwise. For the UI thread. */
public final class PresentationSwitch {
    /** How long the UI thread waits for a window to be let go. */
    private static final long RELEASE_MILLIS = 500;

    private final ViewHost host;
    private final Site site;
    private @Nullable Lent lent;
    private @Nullable Placement placement;

    /** Whether the window stays up only until a composited frame can take its place. */
    private boolean leaving;

    /** On Windows the toolkit may call back during the wait, and no new window may open until the old one has gone. */
    private boolean dropping;

    private @Nullable String failure;
    private @Nullable Gpu failedOn;

    private record Lent(NativeWindow window, AttachedWindow attached) {}

    /** The toolkit's side. */
    public interface Site {
        /** Returns what rules out a native window now, to complete "because"; or {@code null}. */
        @Nullable
        String obstacle();

        NativeWindow open() throws Unavailable;

        /** Returns where the window belongs. */
        Placement place(int background);

        /** Hears that the window has gone, or could not be opened. */
        void closed();

        void report(Presentation active, @Nullable String reason);
    }

    public PresentationSwitch(ViewHost host, Site site) {
        this.host = host;
        this.site = site;
    }

    /** Opens, places or gives up the window, as things stand. A failed one is tried again after hiding or on another GPU. */
    public void update(Presentation wanted, boolean showsMessage) {
        if (dropping) {
            return;
        }
        boolean showing = host.isShowing();
        boolean asked = showing && wanted == Presentation.NATIVE;
        if (!asked || !Objects.equals(host.view().gpu(), failedOn)) {
            failure = null;
        }
        String reason = asked ? obstacle(showsMessage) : null;
        if (asked && reason == null) {
            reason = present();
        } else if (!showing || showsMessage || failure != null) {
            drop();
        } else if (lent != null && !leaving) {
            leaving = true;
            host.setWindow(null);
        }
        site.report(
                asked && reason == null ? Presentation.NATIVE : Presentation.COMPOSITED,
                reason == null ? null : Messages.format("fallback", reason));
    }

    private @Nullable String obstacle(boolean showsMessage) {
        if (failure != null) {
            return failure;
        }
        if (host.view().settings().background().alpha() < 1) {
            return Messages.get("fallback.background");
        }
        if (host.hasPins()) {
            return Messages.get("fallback.pinned");
        }
        return showsMessage ? Messages.get("fallback.message") : site.obstacle();
    }

    /** Returns why it could not, or {@code null}. */
    private @Nullable String present() {
        if (leaving) {
            drop();
        }
        Lent now = lent;
        if (now != null) {
            place(now.window());
            return null;
        }
        try {
            NativeWindow window = site.open();
            var attached = new AttachedWindow(window.handle(), window::letGo);
            lent = new Lent(window, attached);
            place(window);
            host.setWindow(attached);
            return null;
        } catch (Unavailable e) {
            failed(String.valueOf(e.getMessage()));
        } catch (LinkageError e) {
            failed(Messages.format("fallback.library", e));
        }
        site.closed();
        return failure;
    }

    private void place(NativeWindow window) {
        Placement next = site.place(host.view().settings().background().toArgb());
        if (!next.equals(placement)) {
            placement = next;
            window.place(next);
            host.view().requestFrame();
        }
    }

    /** Notes that the window cannot be presented to; {@link #update} then acts on it. */
    public void failed(String reason) {
        failure = reason;
        failedOn = host.view().gpu();
    }

    /** Notes that a composited frame is going on screen. */
    public void composited() {
        if (leaving) {
            drop();
        }
    }

    /** Gives up the window at once, as its parent is about to go, and waits briefly for the view to let go of it. */
    public void drop() {
        Lent old = lent;
        if (old != null) {
            if (!leaving) {
                host.setWindow(null);
            }
            lent = null;
            placement = null;
            leaving = false;
            dropping = true;
            try {
                old.window().await(old.attached()::awaitRelease, RELEASE_MILLIS);
            } finally {
                dropping = false;
            }
            old.window().hide();
            old.window().letGo();
            site.closed();
        }
    }
}
