/* What the text alone says about which function is the right-hand side. */
#pragma once

#include "formats/code/syntax.h"

/* Which of the first two arguments is the time, or -1. A method's object does not count. */
int reins_code_find_time(const ReinsFunction *function);
/* Whether the code at @node calls a solver. */
gboolean reins_code_calls_solver(const ReinsProgram *program, const ReinsSyntax *node);
/* The likeliest functions that no other candidate calls. @has_others is for less likely ones. */
GPtrArray *reins_code_list_candidates(const ReinsProgram *program, gboolean *has_others);
/* Makes a function of statements such as dx(1) = x(2), or gives NULL. */
const ReinsFunction *reins_code_adopt_statements(ReinsProgram *program);
/* Whether it takes or gives more than the state and its first derivative. */
gboolean reins_code_is_of_second_order(const ReinsFunction *function);
/* Whether it gives the next state. */
gboolean reins_code_is_discrete(const ReinsFunction *function);
/* Whether the script writes out a state matrix, and no right-hand side makes more of that. */
gboolean reins_code_is_about_matrices(const ReinsProgram *program);
