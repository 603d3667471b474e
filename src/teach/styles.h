/* The styles that teaching adds to those of a system's figure. */
#pragma once

#include "figure/style.h"

/* What a highlight is not about. */
extern const ReinsStyle reins_style_dim_vertex;
extern const ReinsStyle reins_style_dim_edge;
extern const ReinsStyle reins_style_dim_link;

extern const ReinsStyle reins_style_stressed_edge;
extern const ReinsStyle reins_style_source_state;
extern const ReinsStyle reins_style_source_link;
extern const ReinsStyle reins_style_violating_link;
extern const ReinsStyle reins_style_other_link;
extern const ReinsStyle reins_style_reachability_link;
extern const ReinsStyle reins_style_matching_link;
extern const ReinsStyle reins_style_stem_state;
extern const ReinsStyle reins_style_cycle_state;
extern const ReinsStyle reins_style_cycle_edge;
extern const ReinsStyle reins_style_sometimes_link;
extern const ReinsStyle reins_style_other_optimum_link;

extern const ReinsStyle reins_style_caption;
extern const ReinsStyle reins_style_error_caption;
extern const ReinsStyle reins_style_name;

/* To lay over the style of a matrix: for its zeros, and for its other entries. */
extern const ReinsStyle reins_style_quiet;
extern const ReinsStyle reins_style_entry;
