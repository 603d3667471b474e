#include "teach/styles.h"

#define INK(name) REINS_INK_##name

const ReinsStyle reins_style_dim_vertex = {"dim vertex", INK(FAINT), INK(PAPER),
                                           INK(MUTED),   1.1,        .font = REINS_NAME_FONT};
const ReinsStyle reins_style_dim_edge = {"dim edge", INK(FAINT), .width = 1.1};
const ReinsStyle reins_style_dim_link = {"dim link", INK(FAINT), .text = INK(MUTED),       1.6,
                                         0,          3.8,        .font = {REINS_COST_SIZE}};

const ReinsStyle reins_style_stressed_edge = {"stressed edge", INK(PLAIN), .width = 2.4};
const ReinsStyle reins_style_source_state = {"source state", INK(SOURCE), INK(SOURCE_WASH),
                                             INK(PLAIN),     2.4,         .font = REINS_NAME_FONT};
const ReinsStyle reins_style_source_link = {"source link", INK(SOURCE), .text = INK(SOURCE), 2.4,
                                            .font = {REINS_COST_SIZE, .bold = TRUE}};
const ReinsStyle reins_style_violating_link = {
    "violating link", INK(WARNING), .text = INK(WARNING), 1.5, 6, 3.5, .font = {REINS_COST_SIZE}};
const ReinsStyle reins_style_other_link = {
    "other link", INK(PLAIN), .text = INK(PLAIN), 1.8, 6, 3.5, .font = {REINS_COST_SIZE}};
const ReinsStyle reins_style_reachability_link = {"reachability link",
                                                  INK(SOURCE),
                                                  .text = INK(SOURCE),
                                                  3,
                                                  9,
                                                  4,
                                                  .font = {REINS_COST_SIZE, TRUE}};
const ReinsStyle reins_style_matching_link = {"matching link",
                                              INK(MATCHING),
                                              .text = INK(MATCHING),
                                              3.2,
                                              3,
                                              2.5,
                                              .font = {REINS_COST_SIZE, TRUE}};
const ReinsStyle reins_style_stem_state = {"stem state", INK(CHOSEN), INK(CHOSEN_WASH),
                                           INK(PLAIN),   2.2,         .font = REINS_NAME_FONT};
const ReinsStyle reins_style_cycle_state = {"cycle state", INK(MATCHING), INK(MATCHING_WASH),
                                            INK(PLAIN),    2.2,           .font = REINS_NAME_FONT};
const ReinsStyle reins_style_cycle_edge = {"cycle edge", INK(MATCHING), .width = 2.8, 7, 2.5};
const ReinsStyle reins_style_sometimes_link = {
    "link in some optima",    INK(MATCHING), .text = INK(MATCHING), 2.2, 7, 4,
    .font = {REINS_COST_SIZE}};

const ReinsStyle reins_style_other_optimum_link = {
    "link in another optimum", INK(MATCHING), .text = INK(MATCHING), 1.2, 5, 4,
    .font = {REINS_COST_SIZE}};

const ReinsStyle reins_style_caption = {"caption", .text = INK(MUTED), .font = {14}};
const ReinsStyle reins_style_error_caption = {"error caption", .text = INK(ERROR),
                                              .font = {14, .italic = TRUE}};
const ReinsStyle reins_style_name = {"name", .text = INK(PLAIN), .font = REINS_NAME_FONT};

const ReinsStyle reins_style_quiet = {"quiet", REINS_INK_MUTED, .text = REINS_INK_MUTED,
                                      .changes = REINS_CHANGE_COLOUR};
const ReinsStyle reins_style_entry = {"free entry", REINS_INK_CHOSEN, .text = REINS_INK_CHOSEN,
                                      .changes = REINS_CHANGE_COLOUR};
