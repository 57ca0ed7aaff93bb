#version 450
#define LATE
#include "choose.glsl"
