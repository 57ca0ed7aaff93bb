#version 450
#define LAYERED
#include <vitrine/forward.glsl>

void main() {
    shade(readSurface());
}
