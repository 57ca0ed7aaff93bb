#version 450
#define EARLY
#include "choose.glsl"
