package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.host.PinAnchor;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.host.PixelFrame;
import dev.vitrine.view.host.ViewHost;
import java.util.IdentityHashMap;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Lies over the picture, and keeps pinned nodes where the frame on screen shows their points. */
final class PinLayer extends Region {
    private final ViewHost host;
    private final IdentityHashMap<Node, Holder> holders = new IdentityHashMap<>();

    /** It is moved and hidden in place of the node, whose own properties stay the application's. */
    private static final class Holder extends Group {
        final Node content;
        PinAnchor anchor = PinAnchor.MIDDLE;

        Holder(Node content) {
            super(content);
            this.content = content;
            setManaged(false);
            setVisible(false);
        }
    }

    PinLayer(ViewHost host) {
        this.host = host;
        setManaged(false);
        setPickOnBounds(false);
        var clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
    }

    void pin(Node content, @Nullable SceneNode node, Vector3dc point, PinAnchor anchor) {
        requireNonNull(point);
        Holder holder = holders.computeIfAbsent(requireNonNull(content), this::hold);
        holder.anchor = anchor;
        host.pin(holder, node, point);
        Platform.requestNextPulse();
    }

    private Holder hold(Node content) {
        var holder = new Holder(content);
        holder.getChildren().addListener((ListChangeListener<Node>) change -> {
            // It has been unpinned, or given to another parent.
            holders.remove(content);
            host.unpin(holder);
            getChildren().remove(holder);
        });
        getChildren().add(holder);
        return holder;
    }

    void unpin(Node content) {
        Holder holder = holders.get(content);
        if (holder != null) {
            holder.getChildren().clear();
        }
    }

    /** Puts the nodes in their places, after they have been laid out, and on the screen's pixels as the picture is. */
    void place(PixelFrame<?> frame, Picture picture) {
        Point2D corner = parentToLocal(picture.fromPixels(0, 0));
        for (PinPlace place : frame.pins()) {
            var holder = (Holder) place.pinned();
            holder.setVisible(place.shown());
            if (place.shown()) {
                Bounds size = holder.content.getLayoutBounds();
                double x = place.x() / frame.width() * getWidth() - holder.anchor.x() * size.getWidth();
                double y = place.y() / frame.height() * getHeight() - holder.anchor.y() * size.getHeight();
                holder.setLayoutX(corner.getX() + snapPositionX(x) - size.getMinX() - holder.content.getLayoutX());
                holder.setLayoutY(corner.getY() + snapPositionY(y) - size.getMinY() - holder.content.getLayoutY());
            }
        }
    }
}
