#include "config.h"

#include "cli/part.h"

#include "cli/console.h"

#include <glib/gi18n.h>

void
reins_part_options_add(ReinsPartOptions *self, GOptionContext *context)
{
  const GOptionEntry entries[] = {
      {"around", 0, 0, G_OPTION_ARG_STRING_ARRAY, &self->names[REINS_AROUND],
       N_("Show only this state and its neighbours"), N_("STATE")},
      {"upstream", 0, 0, G_OPTION_ARG_STRING_ARRAY, &self->names[REINS_UPSTREAM],
       N_("Show only the states with a path to this one"), N_("STATE")},
      {"downstream", 0, 0, G_OPTION_ARG_STRING_ARRAY, &self->names[REINS_DOWNSTREAM],
       N_("Show only the states with a path from this one"), N_("STATE")},
      {"steps", 0, 0, G_OPTION_ARG_STRING, &self->steps, N_("How many edges away those may be"),
       "N"},
      G_OPTION_ENTRY_NULL,
  };
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
}

void
reins_part_options_clear(ReinsPartOptions *self)
{
  for (int direction = 0; direction < REINS_N_DIRECTIONS; direction++)
    g_strfreev(self->names[direction]);
  g_free(self->steps);
}

static gboolean
parse_steps(const char *word, guint64 *steps, GError **error)
{
  return !word || g_ascii_string_to_unsigned(word, 10, 1, REINS_ALL_STEPS, steps, NULL) ||
         reins_console_misuse(error, _("--steps takes a positive integer, not “%s”"), word);
}

gboolean
reins_part_options_check(const ReinsPartOptions *self, gboolean has_drawing, GError **error)
{
  guint n_given = 0;
  for (int direction = 0; direction < REINS_N_DIRECTIONS; direction++)
    n_given += self->names[direction] != NULL;
  if (n_given > 1 || (n_given == 0 && self->steps))
    return reins_console_misuse(error, _("Give one of --around, --upstream and --downstream"));
  if (n_given > 0 && !has_drawing)
    return reins_console_misuse(error, _("--around, --upstream and --downstream go only with a "
                                         "figure of the system or a comparison"));
  return parse_steps(self->steps, NULL, error);
}

gboolean
reins_part_options_find(const ReinsPartOptions *self, const ReinsSystem *drawing,
                        ReinsNeighbourhood **part, GError **error)
{
  for (ReinsDirection direction = 0; direction < REINS_N_DIRECTIONS; direction++) {
    g_autoptr(GArray) centres = reins_indices_new();
    for (char **name = self->names[direction]; name && *name; name++) {
      guint state = reins_system_find_vertex(drawing, *name);
      if (state == REINS_NONE || !reins_system_is_state(drawing, state))
        return reins_console_misuse(error, _("The system has no state “%s”"), *name);
      reins_indices_add(centres, state);
    }
    guint64 steps = reins_usual_steps(direction);
    if (centres->len > 0 && parse_steps(self->steps, &steps, NULL))
      *part = reins_neighbourhood_new(drawing, centres, direction, (guint)steps);
  }
  return TRUE;
}
