/* Cut, copy, paste and duplicate. The clipboard holds the text of a .reins file, so it crosses
 * windows, programs and chats. Any other pasted text goes to the importer. */
#include "app/window/window-private.h"

#include "app/import/import.h"
#include "app/widgets/messages.h"
#include "document/fragment.h"
#include "formats/load.h"
#include "formats/reins/reins-format.h"

#include <glib/gi18n.h>

#define HURRY_MILLISECONDS 40

typedef struct {
  ReinsSystem *system;
  ReinsItemSet *picks;
} Copy;

typedef struct {
  GBytes *text;
  gboolean has_centre;
  ReinsPoint centre;
} Paste;

static void
copy_free(gpointer data)
{
  Copy *copy = data;
  reins_system_unref(copy->system);
  reins_item_set_free(copy->picks);
  g_free(copy);
}

static gpointer
write_fragment(gpointer input, ReinsProgress *progress, GError **error)
{
  const Copy *copy = input;
  g_autoptr(ReinsSystem) fragment = reins_fragment_new(copy->system, copy->picks);
  return reins_format_write(fragment);
}

static void
on_written(gpointer owner, gpointer input, gpointer text, const GError *error)
{
  gdk_clipboard_set_text(gtk_widget_get_clipboard(owner), g_bytes_get_data(text, NULL));
}

static void
copy_picks(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  static const ReinsJobType type = {write_fragment, on_written, copy_free,
                                    (GDestroyNotify)g_bytes_unref};
  ReinsWindow *self = data;
  Copy copy = {reins_system_ref(reins_document_get_system(self->document)),
               reins_item_set_copy(reins_document_get_picks(self->document))};
  reins_job_start(&self->copy_job, &type, g_memdup2(&copy, sizeof copy), self);
  reins_job_hurry(&self->copy_job, HURRY_MILLISECONDS);
}

static void
cut_picks(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  copy_picks(action, parameter, self);
  reins_document_remove(self->document, _("Cut"), reins_document_get_picks(self->document));
}

static void
paste_free(gpointer data)
{
  g_bytes_unref(((Paste *)data)->text);
  g_free(data);
}

static gboolean
insert_text(ReinsSystem *system, const ReinsItemSet *picks, gpointer data, ReinsProgress *progress,
            GError **error)
{
  const Paste *paste = data;
  g_autoptr(ReinsSystem) fragment =
      reins_load_bytes(_("Clipboard"), paste->text, NULL, progress, error);
  return fragment &&
         reins_fragment_insert(system, fragment, paste->has_centre ? &paste->centre : NULL,
                               progress, error);
}

static void
paste_text(ReinsWindow *self, char *text)
{
  g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
  if (text[strspn(text, " \t\r\n")] != '{') {
    reins_import_text(self, text);
    return;
  }
  if (!reins_window_has_document(self))
    g_action_group_activate_action(G_ACTION_GROUP(self), "blank", NULL);
  Paste paste = {g_steal_pointer(&bytes), TRUE};
  if (!reins_canvas_get_spot(self->canvas, &paste.centre))
    paste.centre = reins_box_centre(
        reins_viewport_box(reins_viewer_get_viewport(reins_canvas_get_viewer(self->canvas))));
  reins_background_edits_run(self->background, _("Paste"), insert_text,
                             g_memdup2(&paste, sizeof paste), paste_free);
  reins_canvas_reveal_picks(self->canvas, FALSE);
}

static void
on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr(ReinsWindow) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
  if (!gtk_widget_get_visible(GTK_WIDGET(self)))
    return;
  if (text && *text)
    paste_text(self, g_steal_pointer(&text));
  else
    reins_toast(GTK_WIDGET(self), _("The clipboard holds no system and no text"));
}

static void
paste(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gdk_clipboard_read_text_async(gtk_widget_get_clipboard(data), NULL, on_clipboard_read,
                                g_object_ref(data));
}

static gboolean
insert_picks(ReinsSystem *system, const ReinsItemSet *picks, gpointer data, ReinsProgress *progress,
             GError **error)
{
  g_autoptr(ReinsSystem) fragment = reins_fragment_new(system, picks);
  return reins_fragment_insert(system, fragment, NULL, progress, error);
}

static void
duplicate(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  reins_background_edits_run(self->background, _("Duplicate"), insert_picks, NULL, NULL);
  reins_canvas_reveal_picks(self->canvas, FALSE);
}

void
reins_window_add_clipboard(ReinsWindow *self)
{
  static const GActionEntry entries[] = {
      {"cut", cut_picks}, {"copy", copy_picks}, {"paste", paste}, {"duplicate", duplicate}};
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
