#version 450
#define VARYINGS 0
#include <vitrine/forward.glsl>

void main() {
    shade(readSurface());
}
