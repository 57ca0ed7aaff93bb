// The frame's time, bound in every pass. It is apart from View so that passes that run on change can rest.
#ifndef VITRINE_CLOCK
#define VITRINE_CLOCK

layout(std140) uniform Clock {
    float seconds;
    float step;     // since the frame before
    uint frame;
} clock;

#endif
