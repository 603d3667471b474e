/* Finding a vertex by its name. */
#include "app/editing/editing.h"

#include "app/widgets/name-match.h"

#include <glib/gi18n.h>

typedef struct {
  ReinsWindow *window;
  GtkWidget *bar, *entry, *count;
} Search;

/* The vertices whose names hold @text in any letter case, with an exact match first. */
static GArray *
find_matches(const ReinsSystem *system, const char *text)
{
  GArray *matches = reins_indices_new();
  g_autofree char *key = reins_search_key(text);
  for (guint v = 0; *text && v < reins_system_n_vertices(system); v++) {
    const char *name = reins_system_name(system, v);
    if (g_str_equal(name, text))
      g_array_prepend_val(matches, v);
    else if (reins_name_matches(name, key))
      reins_indices_add(matches, v);
  }
  return matches;
}

/* Picks the match @step on from the picked one, or with 0 the first. */
static void
search(Search *self, int step)
{
  g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry))));
  g_autoptr(GArray) matches =
      find_matches(reins_document_get_system(reins_window_get_document(self->window)), text);
  if (matches->len == 0) {
    gtk_label_set_text(GTK_LABEL(self->count), *text ? _("No match") : "");
    return;
  }
  ReinsItem picked =
      reins_item_set_single(reins_document_get_picks(reins_window_get_document(self->window)));
  guint position = 0;
  for (guint i = 0; step != 0 && i < matches->len; i++)
    if (reins_item_equal(picked, (ReinsItem){REINS_VERTICES, reins_indices_at(matches, i)}))
      position = (i + matches->len + step) % matches->len;

  /* Translators: which match of a search is shown, and how many there are. */
  g_autofree char *count = g_strdup_printf(_("%u of %u"), position + 1, matches->len);
  gtk_label_set_text(GTK_LABEL(self->count), count);
  reins_document_pick(reins_window_get_document(self->window),
                      (ReinsItem){REINS_VERTICES, reins_indices_at(matches, position)}, FALSE);
  reins_canvas_reveal_picks(reins_window_get_canvas(self->window), TRUE);
}

static void
on_changed(Search *self)
{
  search(self, 0);
}

static void
on_next(Search *self)
{
  search(self, 1);
}

static void
on_previous(Search *self)
{
  search(self, -1);
}

/* The match stays picked, so that the keyboard can go on from it. */
static void
finish(Search *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(reins_canvas_get_viewer(reins_window_get_canvas(self->window))));
  gtk_search_bar_set_search_mode(GTK_SEARCH_BAR(self->bar), FALSE);
}

static gboolean
on_key(Search *self, guint key)
{
  if (key == GDK_KEY_Down || key == GDK_KEY_Up)
    search(self, key == GDK_KEY_Down ? 1 : -1);
  return key == GDK_KEY_Down || key == GDK_KEY_Up;
}

static void
find(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  Search *self = data;
  reins_window_show_view(self->window, "system");
  gtk_search_bar_set_search_mode(GTK_SEARCH_BAR(self->bar), TRUE);
  gtk_widget_grab_focus(self->entry);
}

static const ReinsAction actions[] = {
    {"find", find, REINS_NEEDS_DOCUMENT},
    {NULL},
};

static const ReinsShortcut shortcuts[] = {
    {REINS_KEYS_MOVING, N_("Find a vertex"), "<Control>f", "win.find"},
    {NULL},
};

void
reins_search_install(ReinsWindow *window)
{
  g_autoptr(GtkBuilder) ui = gtk_builder_new_from_resource("/io/github/reins/Reins/search-bar.ui");
  Search *self = g_new(Search, 1);
  *self = (Search){window, GTK_WIDGET(gtk_builder_get_object(ui, "bar")),
                   GTK_WIDGET(gtk_builder_get_object(ui, "entry")),
                   GTK_WIDGET(gtk_builder_get_object(ui, "count"))};
  g_object_set_data_full(G_OBJECT(window), "search", self, g_free);
  reins_commands_add(reins_window_get_commands(window), actions, shortcuts, NULL, self);
  reins_window_add_bar(window, self->bar, GTK_POS_TOP);
  gtk_search_bar_connect_entry(GTK_SEARCH_BAR(self->bar), GTK_EDITABLE(self->entry));
  g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_changed), self);
  g_signal_connect_swapped(self->entry, "next-match", G_CALLBACK(on_next), self);
  g_signal_connect_swapped(self->entry, "previous-match", G_CALLBACK(on_previous), self);
  g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(finish), self);
  g_signal_connect_swapped(self->entry, "stop-search", G_CALLBACK(finish), self);
  GtkEventController *keys = gtk_event_controller_key_new();
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(self->entry, keys);
}
