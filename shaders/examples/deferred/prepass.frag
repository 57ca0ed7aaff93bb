#version 450
// Only for materials with holes: the others draw their depth with no fragment shader.
#include <vitrine/surface.glsl>

void main() {
    cutOut(readBaseColor().a);
}
