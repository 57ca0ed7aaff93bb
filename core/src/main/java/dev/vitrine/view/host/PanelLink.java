package dev.vitrine.view.host;

import dev.vitrine.scene.SceneNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A panel's model for whichever viewport it follows. For the UI thread.
 *
 * @param <S> the state that the panel shows
 * @param <M> the model
 */
public final class PanelLink<S, M extends PanelModel<S>> {
    private final BiFunction<PanelModel.Source, Consumer<S>, M> factory;
    private final S empty;
    private final Consumer<S> panel;
    private @Nullable M model;
    private @Nullable BiConsumer<List<SceneNode>, Boolean> visibilityHandler;

    public PanelLink(BiFunction<PanelModel.Source, Consumer<S>, M> factory, S empty, Consumer<S> panel) {
        this.factory = factory;
        this.empty = empty;
        this.panel = panel;
    }

    /** Empties the panel, and has it follow this viewport, if any. */
    public void follow(PanelModel.@Nullable Source source) {
        send(PanelModel::close);
        model = source == null ? null : factory.apply(source, panel);
        panel.accept(empty);
        setVisibilityHandler(visibilityHandler);
        send(PanelModel::open);
    }

    /** Calls the model, if there is a viewport. */
    public void send(Consumer<M> call) {
        if (model != null) {
            call.accept(model);
        }
    }

    public @Nullable BiConsumer<List<SceneNode>, Boolean> visibilityHandler() {
        return visibilityHandler;
    }

    public void setVisibilityHandler(@Nullable BiConsumer<List<SceneNode>, Boolean> handler) {
        visibilityHandler = handler;
        send(now -> now.setVisibilityHandler(handler));
    }
}
