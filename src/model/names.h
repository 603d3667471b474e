#pragma once

#include "model/system.h"

/* Its kind's letter and a number, such as u7. */
static inline gboolean
reins_has_automatic_name(const ReinsVertex *vertex)
{
  const char *name = vertex->name;
  return name[0] == reins_vertex_kinds[vertex->kind].letter && name[1] &&
         !name[1 + strspn(name + 1, "0123456789")];
}
