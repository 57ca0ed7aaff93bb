#version 450
#define SAMPLED
#include "creases.glsl"
