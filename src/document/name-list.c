#include "document/name-list.h"

#include "figure/math/formula.h"

#define SPACES " \t"

static gboolean
ends_name(const char *c, gboolean at_spaces)
{
  const char *next = c + strspn(c, SPACES);
  return !*next || *next == ',' || (at_spaces && next > c);
}

/* The end of the longest name of @system at @start, or NULL. */
static const char *
skip_existing_name(const ReinsSystem *system, const char *start, gboolean at_spaces)
{
  gsize longest = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    const char *name = reins_system_name(system, v);
    gsize length = strlen(name);
    if (length > longest && strncmp(start, name, length) == 0 &&
        ends_name(start + length, at_spaces))
      longest = length;
  }
  return longest > 0 ? start + longest : NULL;
}

static const char *
skip_new_name(const char *start, gboolean at_spaces)
{
  const char *c = start;
  ReinsFormula formula;
  gboolean has_formula = reins_formula_find(&formula, start, c, REINS_READ_TEXT);
  while (!ends_name(c, at_spaces)) {
    if (has_formula && c == formula.start) {
      c = formula.end;
      has_formula = reins_formula_find(&formula, start, c, REINS_READ_TEXT);
    } else {
      c++;
    }
  }
  return c;
}

/* NULL where spaces were to separate the names, but a comma does. */
static GStrv
split(const ReinsSystem *system, const char *c, gboolean at_spaces)
{
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();
  while (*(c += strspn(c, SPACES))) {
    const char *end = skip_existing_name(system, c, at_spaces);
    if (!end && *c == ',') {
      if (at_spaces)
        return NULL;
      c++;
      continue;
    }
    end = end ? end : skip_new_name(c, at_spaces);
    g_autofree char *name = g_strndup(c, end - c);
    g_strv_builder_add(names, name);
    c = end;
  }
  return g_strv_builder_end(names);
}

GStrv
reins_split_names(const ReinsSystem *system, const char *text)
{
  GStrv names = split(system, text, TRUE);
  return names ? names : split(system, text, FALSE);
}
