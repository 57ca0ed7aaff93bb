// For a material's own fragment shader in ForwardRenderer: change what readSurface gives, and pass it to shade.
#ifndef VITRINE_FORWARD
#define VITRINE_FORWARD
#include <vitrine/color.glsl>
#include <vitrine/shadows.glsl>
#include <vitrine/surface.glsl>
#include <vitrine/shading.glsl>

#endif
