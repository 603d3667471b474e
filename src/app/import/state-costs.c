#include "app/import/state-costs.h"

#include "base/place.h"
#include "formats/import/import.h"
#include "formats/table/state-costs.h"

#include <glib/gi18n.h>

#define SAMPLE_BYTES 4096

typedef struct {
  ReinsSide side;
  char text[];
} Paste;

static gboolean
apply_costs(ReinsSystem *system, const ReinsItemSet *picks, gpointer data, ReinsProgress *progress,
            GError **error)
{
  const Paste *paste = data;
  g_autoptr(ReinsTableText) table = reins_table_split(paste->text, progress, error);
  return (table && reins_apply_state_costs(system, paste->side, table, error)) ||
         reins_place_file(error, _("Clipboard"));
}

/* Its first lines decide, since this runs on the main thread. */
static gboolean
lists_state_costs(const char *text, const ReinsSystem *system)
{
  g_autofree char *start = g_strndup(text, SAMPLE_BYTES);
  char *last_break = strrchr(start, '\n');
  if (strlen(start) == SAMPLE_BYTES)
    *(last_break ? last_break : start) = 0;
  g_autoptr(ReinsTableText) table = reins_table_split(start, NULL, NULL);
  return table && reins_table_lists_state_costs(table, system);
}

gboolean
reins_paste_state_costs(ReinsWindow *window, const char *text)
{
  const ReinsSystem *system = reins_document_get_system(reins_window_get_document(window));
  if (!reins_document_is_editable(reins_window_get_document(window)) ||
      !reins_system_has_states(system) || !lists_state_costs(text, system))
    return FALSE;
  gsize size = strlen(text) + 1;
  Paste *paste = g_malloc(sizeof *paste + size);
  paste->side = reins_solver_session_get_side(reins_window_get_session(window));
  memcpy(paste->text, text, size);
  reins_background_edits_run(reins_window_get_background_edits(window), _("Paste Costs"),
                             apply_costs, paste, g_free);
  reins_canvas_reveal_picks(reins_window_get_canvas(window), FALSE);
  return TRUE;
}
