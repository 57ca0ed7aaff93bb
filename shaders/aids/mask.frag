#version 450
#include <vitrine/surface.glsl>

layout(location = 0) out float selected;

void main() {
    // The texture is read before any pixel is discarded, as such a pixel gives its neighbours no derivatives.
    if (ALPHA_MODE == 1) {
        cutOut(readBaseColor().a);
    } else {
        cutAway();
    }
    selected = 1.0;
}
