#version 450
#include "choose.glsl"
