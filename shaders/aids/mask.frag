#version 450
#include <vitrine/surface.glsl>

layout(location = 0) out float selected;

void main() {
    cutAway();
    if (ALPHA_MODE == 1) {
        cutOut(readBaseColor().a);
    }
    selected = 1.0;
}
