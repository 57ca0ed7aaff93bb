#version 450
#define VARYINGS 1
#include <vitrine/forward.glsl>

void main() {
    shade(readSurface());
}
