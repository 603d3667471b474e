/* The looks that teaching adds to those of a system's figure. */
#pragma once

#include "figure/style.h"

/* What a highlight is not about. */
extern const ReinsLook reins_look_dim_vertex;
extern const ReinsLook reins_look_dim_edge;
extern const ReinsLook reins_look_dim_link;

extern const ReinsLook reins_look_stressed_edge;
extern const ReinsLook reins_look_source_state;
extern const ReinsLook reins_look_source_link;
extern const ReinsLook reins_look_other_link;
extern const ReinsLook reins_look_reachability_link;
extern const ReinsLook reins_look_stem_state;
extern const ReinsLook reins_look_cycle_state;
extern const ReinsLook reins_look_cycle_edge;
extern const ReinsLook reins_look_sometimes_link;
extern const ReinsLook reins_look_other_optimum_link;

extern const ReinsLook reins_look_caption;
extern const ReinsLook reins_look_error_caption;
extern const ReinsLook reins_look_name;
