/* Marks that say why a link is chosen, or why not. They lie on top of the answer. */
#pragma once

#include "figure/drawing/marks.h"
#include "solve/selection.h"

/* A link that another selection has, and on a large drawing its state. */
extern const ReinsStyle reins_style_entering_link;
extern const ReinsStyle reins_style_entering_state;

/* The states that would be lost, where @verdict is from reins_selection_try_without(). */
void reins_mark_loss(ReinsMarks *marks, const ReinsControllability *verdict);
/* Turns the drawing of @answer into one of @other, with the links that differ standing out. */
void reins_mark_exchange(ReinsMarks *marks, const ReinsSelection *answer,
                         const ReinsSelection *other);
