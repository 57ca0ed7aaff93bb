#version 450
#include "creases.glsl"
