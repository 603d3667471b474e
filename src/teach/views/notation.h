/* How the programme's variables and constraints are named, in a figure and in plain text. */
#pragma once

#include "solve/lp/programme.h"
#include "teach/typeset.h"

extern const ReinsStyle reins_style_formula;

/* REINS_NO_ITEM for a z, and for constraints (4) and (8). */
ReinsItem reins_column_owner(const ReinsProgramme *programme, guint column);
ReinsItem reins_row_owner(const ReinsProgramme *programme, guint row);

/* The paper's number for the row's kind: 2, 3, 4 or 8. */
guint reins_row_number(const ReinsProgramme *programme, guint row);
/* Its vertex's name, "SCC 1" or "k". */
char *reins_row_name(const ReinsProgramme *programme, guint row);

/* "y(u1,x2)" or "z1" */
char *reins_column_name(const ReinsProgramme *programme, guint column);
/* The same with subscripts. */
void reins_pen_write_variable(ReinsPen *pen, const ReinsProgramme *programme, guint column);
