#version 450
#define SAMPLED
#include "pyramid.glsl"
