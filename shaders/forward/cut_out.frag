#version 450
// For the depth of materials that have holes.
#include <vitrine/surface.glsl>

void main() {
    cutOut(readBaseColor().a);
}
