package dev.vitrine.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.host.PinAnchor;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.host.PixelFrame;
import dev.vitrine.view.host.ViewHost;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.ContainerAdapter;
import java.awt.event.ContainerEvent;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Lies over the picture, and keeps pinned components where the frame on screen shows their points. It is the viewport's
 * child only while it holds any.
 */
@SuppressWarnings("serial")
final class PinLayer extends JComponent {
    private final JComponent viewport;
    private final Picture picture;
    private final ViewHost host;
    private final IdentityHashMap<Component, Holder> holders = new IdentityHashMap<>();

    /** It is moved and hidden in place of the component, whose own properties stay the application's. */
    private static final class Holder extends JComponent {
        PinAnchor anchor = PinAnchor.MIDDLE;

        Holder() {
            setLayout(new BorderLayout());
        }
    }

    PinLayer(JComponent viewport, Picture picture, ViewHost host) {
        this.viewport = viewport;
        this.picture = picture;
        this.host = host;
        viewport.addContainerListener(onRemoval(gone -> {
            if (gone instanceof PinLayer) {
                List.copyOf(holders.keySet()).forEach(this::unpin);
            }
        }));
    }

    private static ContainerAdapter onRemoval(Consumer<Component> listener) {
        return new ContainerAdapter() {
            @Override
            public void componentRemoved(ContainerEvent event) {
                listener.accept(event.getChild());
            }
        };
    }

    void pin(Component content, @Nullable SceneNode node, Vector3dc point, PinAnchor anchor) {
        requireNonNull(point);
        Holder holder = holders.computeIfAbsent(requireNonNull(content), this::hold);
        holder.anchor = anchor;
        host.pin(holder, node, point);
    }

    private Holder hold(Component content) {
        var holder = new Holder();
        holder.setVisible(false);
        holder.add(content);
        holder.addContainerListener(onRemoval(gone -> release(gone, holder)));
        add(holder, 0);
        if (getParent() == null) {
            SwingViewport.addUnmanaged(viewport, this);
        }
        return holder;
    }

    /** The component has been unpinned, or given to another parent. */
    private void release(Component content, Holder holder) {
        holders.remove(content);
        host.unpin(holder);
        remove(holder);
        if (holders.isEmpty()) {
            viewport.remove(this);
        }
        viewport.repaint();
    }

    void unpin(Component content) {
        Holder holder = holders.get(content);
        if (holder != null) {
            holder.remove(content);
        }
    }

    /** Covers the picture, and puts the components in their places. */
    void place() {
        if (getParent() != null) {
            setBounds(picture.area());
            doLayout();
            validate();
        }
    }

    @Override
    public void doLayout() {
        PixelFrame<?> frame = picture.shown();
        if (frame == null) {
            return;
        }
        for (PinPlace place : frame.pins()) {
            var holder = (Holder) place.pinned();
            holder.setVisible(place.shown());
            if (place.shown()) {
                Dimension size = holder.getPreferredSize();
                holder.setBounds(
                        (int) Math.round(place.x() / frame.width() * getWidth() - holder.anchor.x() * size.width),
                        (int) Math.round(place.y() / frame.height() * getHeight() - holder.anchor.y() * size.height),
                        size.width,
                        size.height);
            }
        }
    }

    /** A label that changes need not lay out the whole window. */
    @Override
    public boolean isValidateRoot() {
        return true;
    }

    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    /** The pointer passes through where there is no component, to controls that the application has added. */
    @Override
    public boolean contains(int x, int y) {
        return super.contains(x, y)
                && holders.values().stream()
                        .anyMatch(holder ->
                                holder.isVisible() && holder.getBounds().contains(x, y));
    }
}
