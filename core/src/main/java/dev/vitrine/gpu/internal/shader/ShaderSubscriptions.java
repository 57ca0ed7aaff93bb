package dev.vitrine.gpu.internal.shader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Subscribes one view to the reloads of the shaders that its last frame on screen used. For its render thread. */
public final class ShaderSubscriptions {
    private final Runnable onReload;
    private final Map<ShaderState, Subscription> ofShader = new HashMap<>();
    private final List<Subscription> all = new ArrayList<>();
    private boolean inFrame;

    private static final class Subscription {
        final ShaderState shader;
        boolean used;

        Subscription(ShaderState shader) {
            this.shader = shader;
        }
    }

    /** Shaders hold on to {@code onReload}, so it must not keep the view alive. */
    public ShaderSubscriptions(Runnable onReload) {
        this.onReload = onReload;
    }

    /** Begins a frame on screen. What other frames use is ignored: a reload cannot change a snapshot. */
    public void beginFrame() {
        inFrame = true;
    }

    /** Notes that the frame uses a shader. No reload is missed if the shader's code or count is read after this. */
    public void use(ShaderState shader) {
        if (!inFrame) {
            return;
        }
        Subscription subscription = ofShader.get(shader);
        if (subscription == null) {
            subscription = new Subscription(shader);
            ofShader.put(shader, subscription);
            all.add(subscription);
            shader.subscribers.add(onReload);
        }
        subscription.used = true;
    }

    /** Ends the subscriptions that have not been used since {@link #beginFrame}; outside a frame, all of them. */
    public void dropUnused() {
        inFrame = false;
        for (int i = all.size() - 1; i >= 0; i--) {
            Subscription subscription = all.get(i);
            if (!subscription.used) {
                all.remove(i);
                ofShader.remove(subscription.shader);
                subscription.shader.subscribers.remove(onReload);
            }
            subscription.used = false;
        }
    }
}
