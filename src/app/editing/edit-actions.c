/* The actions that edit the picks or the whole system, from any view. */
#include "app/window/window-private.h"

#include "app/widgets/inline-entry.h"
#include "app/widgets/messages.h"
#include "document/alignment.h"
#include "document/edits.h"

#include <glib/gi18n.h>

static const ReinsItemSet *
picks_of(ReinsWindow *self)
{
  return reins_document_get_picks(self->document);
}

static void
undo(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_inline_entry_finish_in(data);
  reins_document_undo(REINS_WINDOW(data)->document);
}

static void
redo(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_document_redo(REINS_WINDOW(data)->document);
}

static void
select_all(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  reins_document_set_picks(
      self->document, reins_item_set_new_added(reins_document_get_system(self->document), NULL));
}

static void
delete_picks(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_document_remove(REINS_WINDOW(data)->document, _("Delete"), picks_of(data));
}

static void
edit_picks(ReinsWindow *self, const char *label, void (*edit)(ReinsSystem *, const ReinsItemSet *))
{
  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  edit(edited, picks_of(self));
  reins_document_commit(self->document, label, edited);
}

static void
toggle_links(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  edit_picks(data, _("Switch Links Off or On"), reins_edit_toggle_links);
}

static void
straighten(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  edit_picks(data, _("Reset Bend and Label"), reins_edit_straighten);
}

static void
snap(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  edit_picks(data, _("Move to Grid"), reins_edit_snap);
}

static void
reverse(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  if (reins_edit_reverse(edited, picks_of(self), &error))
    reins_document_commit(self->document, _("Reverse"), edited);
  else
    reins_toast(GTK_WIDGET(self), error->message);
}

static void
align(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  static const char *const sides[] = {"left", "centre", "right", "top", "middle", "bottom"};
  ReinsWindow *self = data;
  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  for (gsize i = 0; i < G_N_ELEMENTS(sides); i++)
    if (g_str_equal(sides[i], g_variant_get_string(parameter, NULL)))
      reins_edit_align(edited, picks_of(self), i < 3 ? REINS_AXIS_X : REINS_AXIS_Y,
                       (double)(i % 3) / 2);
  reins_document_commit(self->document, _("Align"), edited);
}

static void
distribute(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  reins_edit_distribute(edited, picks_of(self),
                        g_str_equal(g_variant_get_string(parameter, NULL), "x") ? REINS_AXIS_X
                                                                                : REINS_AXIS_Y);
  reins_document_commit(self->document, _("Distribute"), edited);
}

/* With @for_all set, the picks are ignored. */
static gboolean
give_inputs(ReinsSystem *system, const ReinsItemSet *picks, gpointer for_all,
            ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsItemSet) none = reins_item_set_new();
  return reins_edit_add_inputs(system, for_all ? none : picks, error);
}

static gboolean
give_loops(ReinsSystem *system, const ReinsItemSet *picks, gpointer for_all,
           ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsItemSet) none = reins_item_set_new();
  return reins_edit_add_loops(system, for_all ? none : picks, error);
}

static void
add_to_states(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const char *name = g_action_get_name(G_ACTION(action));
  gboolean adds_inputs = strstr(name, "input") != NULL;
  reins_background_edits_run(REINS_WINDOW(data)->background,
                             adds_inputs ? _("Add Inputs") : _("Add Loops"),
                             adds_inputs ? give_inputs : give_loops,
                             GINT_TO_POINTER(g_str_has_prefix(name, "add-")), NULL);
}

static void
arrange(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_inline_entry_finish_in(data);
  reins_background_edits_arrange(REINS_WINDOW(data)->background);
}

void
reins_window_add_edit_actions(ReinsWindow *self)
{
  static const GActionEntry entries[] = {
      {"undo", undo},
      {"redo", redo},
      {"select-all", select_all},
      {"delete", delete_picks},
      {"toggle-links", toggle_links},
      {"straighten", straighten},
      {"snap", snap},
      {"reverse", reverse},
      {"align", align, "s"},
      {"distribute", distribute, "s"},
      {"arrange", arrange},
      {"add-inputs", add_to_states},
      {"add-loops", add_to_states},
      {"input-picks", add_to_states},
      {"loop-picks", add_to_states},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
