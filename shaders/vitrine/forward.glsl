// For a material's own fragment shader in ForwardRenderer: change what readSurface gives, and pass it to shade.
#ifndef VITRINE_FORWARD
#define VITRINE_FORWARD
#ifdef LAYERED
// The layers have textures too, which readSurface must read before it discards.
void keepLayers();
#define BEFORE_CUT_OUT keepLayers
#endif

#include <vitrine/color.glsl>
#include <vitrine/shadows.glsl>
#include <vitrine/surface.glsl>
#include <vitrine/shading.glsl>

#endif
