#include "app/matrices/matrices.h"

#include "app/matrices/spreadsheet.h"
#include "app/widgets/inline-entry.h"
#include "app/widgets/math-label.h"
#include "app/widgets/messages.h"
#include "base/number.h"
#include "document/edits.h"

#include <glib/gi18n.h>

typedef enum {
  NOT_TYPING,
  IN_ROW,
  AFTER_ROW, /* the cursor stays on the row's last entry of A */
} Typing;

struct _ReinsMatrices {
  GtkBox parent;
  GtkOverlay *overlay;
  ReinsSpreadsheet *sheet;
  GtkLabel *status;
  ReinsInlineEntry *entry;
  ReinsDocument *document;
  Typing typing; /* of rows of A; any other move of the cursor ends it */
};

/* The cursor's cell, in the system's terms. */
typedef struct {
  guint tail, head, arc;
  ReinsArcKind kind;
} Entry;

G_DEFINE_FINAL_TYPE(ReinsMatrices, reins_matrices, GTK_TYPE_BOX)

static gboolean
get_entry(ReinsMatrices *self, Entry *entry)
{
  ReinsGridCell cell;
  if (!reins_spreadsheet_get_cursor(self->sheet, &cell))
    return FALSE;
  const ReinsGrid *grid = reins_spreadsheet_get_grid(self->sheet);
  *entry =
      (Entry){reins_indices_at(grid->tails, cell.column), reins_indices_at(grid->heads, cell.row),
              reins_grid_arc(grid, cell), reins_grid_kind(grid, cell)};
  return TRUE;
}

static const struct {
  const char *empty, *filled, *off, *required;
} sentences[REINS_N_ARC_KINDS] = {
    [REINS_EDGE] = {N_("A: no edge %s → %s. Click or press Space to add it."),
                    N_("A: edge %s → %s. Click or press Space to remove it."),
                    N_("A: edge %s → %s, switched off. Click or press Space to switch it on.")},
    [REINS_LINK] = {N_("B: no link %s → %s. Type a cost to add it."),
                    N_("B: link %s → %s, cost %s. Type another cost, or press Delete."),
                    N_("B: link %s → %s, cost %s, switched off."),
                    N_("B: link %s → %s, cost %s, required.")},
    [REINS_SENSOR_LINK] =
        {N_("C: no sensor link %s → %s. Type a cost to add it."),
         N_("C: sensor link %s → %s, cost %s. Type another cost, or press Delete."),
         N_("C: sensor link %s → %s, cost %s, switched off."),
         N_("C: sensor link %s → %s, cost %s, required.")},
};

static gboolean
is_off(const ReinsSystem *system, const Entry *entry)
{
  return entry->arc != REINS_NONE && reins_system_arc(system, entry->arc)->flags & REINS_ARC_OFF;
}

static char *
describe_entry(const ReinsSystem *system, const Entry *entry)
{
  const char *tail = reins_system_name(system, entry->tail),
             *head = reins_system_name(system, entry->head);
  if (entry->arc == REINS_NONE)
    return g_strdup_printf(_(sentences[entry->kind].empty), tail, head);
  const char *sentence = is_off(system, entry) ? sentences[entry->kind].off
                         : reins_system_is_required(system, entry->arc)
                             ? sentences[entry->kind].required
                             : sentences[entry->kind].filled;
  if (entry->kind == REINS_EDGE)
    return g_strdup_printf(_(sentence), tail, head);
  return g_strdup_printf(_(sentence), tail, head,
                         reins_number_exact(reins_system_arc(system, entry->arc)->cost).text);
}

static void
update_status(ReinsMatrices *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  Entry entry;
  g_autofree char *text = get_entry(self, &entry)
                              ? describe_entry(reins_document_get_system(self->document), &entry)
                              : g_strdup(_("Add a state to start the matrices."));
  g_autofree char *name = g_strdup_printf(_("Matrices. %s"), text);
  reins_label_set_sentence(self->status, text);
  reins_widget_set_spoken(GTK_WIDGET(self->sheet), GTK_ACCESSIBLE_PROPERTY_LABEL, name);
}

static void
clear_entry(ReinsMatrices *self, const Entry *entry)
{
  g_autoptr(ReinsItemSet) arc = reins_item_set_new_one((ReinsItem){REINS_ARCS, entry->arc});
  reins_document_remove(self->document, _("Delete"), arc);
}

static gboolean
fill_entry(ReinsMatrices *self, const Entry *entry, double cost, GError **error)
{
  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  guint arc = entry->arc != REINS_NONE
                  ? entry->arc
                  : reins_edit_add_arc(edited, entry->tail, entry->head, error);
  if (arc == REINS_NONE)
    return FALSE;
  reins_system_arc(edited, arc)->cost = cost;
  if (entry->kind == REINS_EDGE)
    reins_system_arc(edited, arc)->flags &= ~REINS_ARC_OFF;
  if (reins_document_commit(self->document,
                            entry->kind == REINS_EDGE  ? _("Add Edge")
                            : entry->arc == REINS_NONE ? _("Add Link")
                                                       : _("Set Cost"),
                            edited))
    reins_document_pick(self->document, (ReinsItem){REINS_ARCS, arc}, FALSE);
  return TRUE;
}

/* A cost of 0 is a link, so only an empty cell is none. */
static gboolean
commit_cost(gpointer owner, const char *text, GError **error)
{
  Entry entry;
  double cost;
  if (!get_entry(owner, &entry))
    return TRUE;
  if (text[strspn(text, " ")])
    return reins_cost_parse(text, &cost, error) && fill_entry(owner, &entry, cost, error);
  clear_entry(owner, &entry);
  return TRUE;
}

static void
go_next(gpointer owner, gboolean backwards)
{
  reins_spreadsheet_move_cursor(REINS_MATRICES(owner)->sheet, 0, backwards ? -1 : 1);
}

static void
edit_entry(ReinsMatrices *self, const char *typed)
{
  Entry entry;
  g_autoptr(GError) error = NULL;
  if (!get_entry(self, &entry))
    return;
  gboolean clears = typed ? !*typed || (entry.kind == REINS_EDGE && *typed == '0')
                          : entry.kind == REINS_EDGE && entry.arc != REINS_NONE &&
                                !is_off(reins_document_get_system(self->document), &entry);
  if (clears) {
    clear_entry(self, &entry);
  } else if (entry.kind == REINS_EDGE) {
    if (!fill_entry(self, &entry, 0, &error))
      reins_toast(GTK_WIDGET(self), error->message);
  } else {
    ReinsNumberText cost =
        entry.arc != REINS_NONE
            ? reins_number_exact(
                  reins_system_arc(reins_document_get_system(self->document), entry.arc)->cost)
            : (ReinsNumberText){""};
    reins_spreadsheet_move_cursor(self->sheet, 0, 0);
    reins_inline_entry_open(self->entry,
                            &(ReinsInlineEdit){_("Cost"),
                                               !typed          ? cost.text
                                               : *typed == '*' ? "1"
                                                               : typed,
                                               typed != NULL, FALSE,
                                               reins_spreadsheet_locate_cursor(self->sheet),
                                               commit_cost, go_next, self});
  }
}

/* Rows of A are typed as they are written: 0110 or 0 1 1 0 or 0,1,1,0, with Return, a semicolon or
 * nothing after each. The cursor never runs on into B, where the digits would be a cost. */
static void
type_in_a(ReinsMatrices *self, ReinsGridCell cell, const char *typed)
{
  guint last = reins_spreadsheet_get_grid(self->sheet)->n_states - 1;
  gboolean ends_row = strchr("\n;", *typed) != NULL;
  if (strchr(" ,.", *typed) || (ends_row && self->typing == NOT_TYPING))
    return;
  if (ends_row || self->typing == AFTER_ROW) {
    if (cell.row == last)
      return;
    reins_spreadsheet_move_cursor(self->sheet, 1, -(gint64)cell.column);
    cell.column = 0;
  }
  if (!ends_row)
    edit_entry(self, typed);
  if (!ends_row && cell.column < last)
    go_next(self, FALSE);
  self->typing = !ends_row && cell.column == last ? AFTER_ROW : IN_ROW;
}

static void
on_activated(ReinsMatrices *self, const char *typed)
{
  ReinsGridCell cell;
  if (!reins_spreadsheet_get_cursor(self->sheet, &cell) ||
      !reins_document_is_editable(self->document))
    return;
  if (!typed || !*typed || (strchr("\n ", *typed) && self->typing == NOT_TYPING))
    edit_entry(self, typed && !*typed ? "" : NULL);
  else if (reins_grid_kind(reins_spreadsheet_get_grid(self->sheet), cell) == REINS_EDGE)
    type_in_a(self, cell, typed);
  else if (*typed != ';')
    edit_entry(self, typed);
}

static void
on_cursor_moved(ReinsMatrices *self)
{
  self->typing = NOT_TYPING;
  update_status(self);
}

static void
on_document_changed(ReinsMatrices *self)
{
  reins_inline_entry_cancel(self->entry);
  on_cursor_moved(self);
}

static gboolean
reins_matrices_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(REINS_MATRICES(widget)->sheet));
}

static void
reins_matrices_finalize(GObject *object)
{
  g_clear_object(&REINS_MATRICES(object)->document);
  G_OBJECT_CLASS(reins_matrices_parent_class)->finalize(object);
}

static void
reins_matrices_class_init(ReinsMatricesClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = reins_matrices_finalize;
  widget_class->grab_focus = reins_matrices_grab_focus;
  g_type_ensure(REINS_TYPE_SPREADSHEET);
  gtk_widget_class_set_template_from_resource(widget_class, "/io/github/reins/Reins/matrices.ui");
  gtk_widget_class_bind_template_child(widget_class, ReinsMatrices, overlay);
  gtk_widget_class_bind_template_child(widget_class, ReinsMatrices, sheet);
  gtk_widget_class_bind_template_child(widget_class, ReinsMatrices, status);
  gtk_widget_class_bind_template_callback(widget_class, on_cursor_moved);
  gtk_widget_class_bind_template_callback(widget_class, on_activated);
}

static void
reins_matrices_init(ReinsMatrices *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->entry = reins_inline_entry_new(self->overlay, GTK_WIDGET(self->sheet));
  g_signal_connect_after(self, "map", G_CALLBACK(update_status), NULL);
}

static void
follow_concealment(ReinsWindow *window, ReinsMatrices *self)
{
  reins_spreadsheet_set_shows_answer(self->sheet, !reins_window_conceals_answer(window));
}

#define MATRICES N_("Matrices")

static const ReinsShortcut shortcuts[] = {
    {MATRICES, N_("Switch an entry of A, or edit one of B or C"), "space"},
    {MATRICES, N_("Type a row of A, or a cost in B or C"), "0...9"},
    {MATRICES, N_("Go on to the next row of A"), "Return"},
    {MATRICES, N_("Clear an entry"), "Delete"},
    {NULL},
};

void
reins_matrices_install(ReinsWindow *window)
{
  ReinsMatrices *self = g_object_new(REINS_TYPE_MATRICES, NULL);
  ReinsDocument *document = reins_window_get_document(window);
  self->document = g_object_ref(document);
  reins_spreadsheet_connect(self->sheet, document, reins_window_get_session(window));
  reins_window_add_view(window, "matrices", _("Matrices"), GTK_WIDGET(self));
  reins_window_add_commands(window, NULL, shortcuts, NULL);
  g_signal_connect_object(window, "concealed", G_CALLBACK(follow_concealment), self, 0);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(self->sheet)),
                          "value-changed", G_CALLBACK(reins_inline_entry_finish_in), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->sheet)),
                          "value-changed", G_CALLBACK(reins_inline_entry_finish_in), self,
                          G_CONNECT_SWAPPED);
}
