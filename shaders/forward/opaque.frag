#version 450
#include <vitrine/forward.glsl>

void main() {
    shade(readSurface());
}
