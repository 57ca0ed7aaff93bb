#version 450
#define LAYERED
#define TRANSPARENT
#include <vitrine/forward.glsl>

void main() {
    shade(readSurface());
}
