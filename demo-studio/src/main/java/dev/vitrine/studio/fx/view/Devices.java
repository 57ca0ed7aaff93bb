package dev.vitrine.studio.fx.view;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.view.SceneView;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** The usable GPUs, and the one that draws. Asking Vulkan may take a while, so the list fills after the first frame. */
public final class Devices {
    private final ViewGrid views;
    private List<Gpu> usable = List.of();
    private volatile @Nullable Gpu drawing;
    private @Nullable Gpu wanted;

    public Devices(ViewGrid views, Runnable changed) {
        this.views = views;
        SceneView view = views.main().view();
        view.addFrameListener(frame -> {
            Gpu gpu = view.gpu();
            if (gpu != null && !gpu.equals(drawing)) {
                drawing = gpu;
                List<Gpu> found = Gpu.all().stream()
                        .filter(each -> each.shortcomings().isEmpty())
                        .toList();
                Platform.runLater(() -> {
                    usable = found;
                    changed.run();
                });
            }
        });
    }

    public Optional<Gpu> drawing() {
        return Optional.ofNullable(drawing);
    }

    public Choice<Optional<Gpu>> choice() {
        return new Choice<>(
                "Device",
                () -> Choice.texts(usable.stream().map(Optional::of).toList(), gpu -> gpu.orElseThrow()
                        .name()),
                () -> Optional.ofNullable(wanted).or(this::drawing),
                gpu -> {
                    wanted = gpu.orElseThrow();
                    views.setGpu(wanted);
                });
    }
}
