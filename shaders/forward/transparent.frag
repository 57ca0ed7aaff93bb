#version 450
#define TRANSPARENT
#include <vitrine/forward.glsl>

void main() {
    shade(readSurface());
}
