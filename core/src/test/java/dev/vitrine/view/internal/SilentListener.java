package dev.vitrine.view.internal;

import dev.vitrine.view.host.ViewListener;
import java.nio.ByteBuffer;

/** A toolkit that shows nothing. */
final class SilentListener implements ViewListener {
    @Override
    public void showFrame(ByteBuffer pixels, int width, int height) {}

    @Override
    public void showMessage(String text) {}

    @Override
    public void windowFailed(String reason) {}
}
