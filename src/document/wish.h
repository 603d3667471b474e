/* A wish is the question as the user has set it. Its guarantee is REINS_MODEL until they choose
 * another, and holds only while the system has a model. What a guarantee implies is not in it, so
 * their own choices come back with the pattern. */
#pragma once

#include "solve/question.h"

ReinsQuestion reins_wish_settle(const ReinsQuestion *wish, gboolean has_model);
/* Takes over what the user has changed in going from the question @shown to @asked. */
void reins_wish_follow(ReinsQuestion *wish, const ReinsQuestion *shown, const ReinsQuestion *asked);
