/**
 * The device layer: GPUs, validation, shaders, buffers and images. What users build here is a description that holds
 * no Vulkan object; each device keeps its own copy. Imports {@code texture}.
 */
@NullMarked
package dev.vitrine.gpu;

import org.jspecify.annotations.NullMarked;
