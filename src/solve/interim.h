/* The best that a search has found so far, for whoever waits for it. Safe across threads. */
#pragma once

#include "solve/answer.h"

typedef struct ReinsInterim ReinsInterim;

ReinsInterim *reins_interim_new(void);
ReinsInterim *reins_interim_ref(ReinsInterim *self);
void reins_interim_unref(ReinsInterim *self);

/* @answer is a stopped one: what a stop at this moment would give. */
void reins_interim_post(ReinsInterim *self, const ReinsAnswer *answer);
/* The latest, or NULL where there has been none since the last call. */
ReinsAnswer *reins_interim_take(ReinsInterim *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsInterim, reins_interim_unref)
