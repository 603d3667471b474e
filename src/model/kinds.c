#include "model/kinds.h"

const ReinsVertexKindInfo reins_vertex_kinds[REINS_N_VERTEX_KINDS] = {
    [REINS_STATE] = {"state", "states", 'x', REINS_STATE},
    [REINS_INPUT] = {"input", "inputs", 'u', REINS_OUTPUT},
    [REINS_OUTPUT] = {"output", "outputs", 'y', REINS_INPUT},
};

const ReinsArcKindInfo reins_arc_kinds[REINS_N_ARC_KINDS] = {
    [REINS_EDGE] = {"edges", "A", REINS_STATE, REINS_STATE, FALSE},
    [REINS_LINK] = {"links", "B", REINS_INPUT, REINS_STATE, TRUE},
    [REINS_SENSOR_LINK] = {"sensor_links", "C", REINS_STATE, REINS_OUTPUT, TRUE},
};

const ReinsSideInfo reins_sides[REINS_N_SIDES] = {
    [REINS_ACTUATORS] = {"actuators", REINS_INPUT, REINS_LINK},
    [REINS_SENSORS] = {"sensors", REINS_OUTPUT, REINS_SENSOR_LINK},
};
