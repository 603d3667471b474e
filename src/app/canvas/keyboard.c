/* The actions by which the keyboard alone moves about the drawing and draws. */
#include "app/canvas/canvas-private.h"

#include "app/settings.h"
#include "document/alignment.h"
#include "document/edits.h"
#include "document/fragment.h"
#include "document/stub-edits.h"

#include <glib/gi18n.h>

#define NEW_VERTEX_DISTANCE 100.0
#define NUDGE_STEP 2.0
#define PAN_PIXELS 60.0
#define BEND_STEP 8.0
#define LOOP_STEP 15.0

static const ReinsItemSet *
picks_of(ReinsCanvas *self)
{
  return reins_document_get_picks(self->document);
}

/* The vertex that the keyboard is at: the last one picked by itself, or REINS_NONE. */
static guint
anchor_of(ReinsCanvas *self)
{
  return self->anchor < reins_system_n_vertices(reins_canvas_system(self)) ? self->anchor
                                                                           : REINS_NONE;
}

static ReinsPoint
middle_of_view(ReinsCanvas *self)
{
  return reins_box_centre(reins_viewport_box(reins_viewer_get_viewport(self->viewer)));
}

static ReinsPoint
direction_of(GVariant *parameter)
{
  int x, y;
  g_variant_get(parameter, "(ii)", &x, &y);
  return (ReinsPoint){x, y};
}

static void
go_to(ReinsCanvas *self, ReinsItem item)
{
  if (item.index == REINS_NONE)
    return;
  reins_document_pick(self->document, item, FALSE);
  reins_canvas_reveal_picks(self, TRUE);
}

/* Where the menu was opened, or else free space near the picked vertex, or the middle of the view.
 */
static ReinsPoint
choose_spot(ReinsCanvas *self, double side)
{
  if (self->has_menu_spot && reins_item_set_size(picks_of(self)) == 0)
    return reins_canvas_snap(self, self->menu_spot, NULL, NULL);
  const ReinsSystem *system = reins_canvas_system(self);
  guint anchor = reins_item_set_size(picks_of(self)) > 0 ? anchor_of(self) : REINS_NONE;
  ReinsPoint wish = reins_snap_to_grid(middle_of_view(self));
  if (anchor != REINS_NONE)
    wish = reins_point_add(
        reins_system_position(system, anchor),
        (ReinsPoint){
            side < 0 && reins_system_is_input(system, anchor) ? 0 : side * NEW_VERTEX_DISTANCE, 0});
  return reins_find_free_spot(system, wish, NEW_VERTEX_DISTANCE);
}

static void
add_vertex(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const char *key = g_action_get_name(G_ACTION(action)) + strlen("add-");
  ReinsVertexKind kind = 0;
  while (!g_str_equal(reins_vertex_kinds[kind].key, key))
    kind++;
  reins_canvas_add_vertex(data, kind, choose_spot(data, kind == REINS_INPUT ? -1 : 1));
  reins_canvas_reveal_picks(data, FALSE);
}

static void
add_note(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_canvas_type_note(data, choose_spot(data, 0));
}

static void
add_arcs(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  if (anchor_of(data) != REINS_NONE)
    reins_canvas_type_arcs(data, anchor_of(data));
}

static void
edit(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_canvas_edit_picks(data, NULL);
}

static void
edit_costs(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_canvas_edit_costs(data, NULL);
}

static void
edit_terminal_costs(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  reins_canvas_edit_terminal_costs(data, NULL);
}

/* The nearest vertex that lies in @direction, where straying to the side counts for more. */
static guint
find_neighbour(ReinsCanvas *self, ReinsPoint direction)
{
  const ReinsSystem *system = reins_canvas_system(self);
  gboolean has_anchor = anchor_of(self) != REINS_NONE && reins_item_set_size(picks_of(self)) > 0;
  ReinsPoint from =
      has_anchor ? reins_system_position(system, anchor_of(self)) : middle_of_view(self);
  guint best = REINS_NONE;
  double least = INFINITY;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    ReinsPoint offset = reins_point_sub(reins_system_position(system, v), from);
    double ahead = reins_point_dot(offset, direction),
           price = has_anchor ? ahead + 3 * fabs(reins_point_cross(offset, direction))
                              : reins_point_length(offset);
    if ((ahead > 0 || !has_anchor) && price < least && !reins_canvas_hides(self, v)) {
      least = price;
      best = v;
    }
  }
  return best;
}

static void
go(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  go_to(data, (ReinsItem){REINS_VERTICES, find_neighbour(data, direction_of(parameter))});
}

static void
extend(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsCanvas *self = data;
  guint vertex = find_neighbour(self, direction_of(parameter));
  if (vertex == REINS_NONE)
    return;
  ReinsItemSet *picks = reins_item_set_copy(picks_of(self));
  reins_item_set_add(picks, (ReinsItem){REINS_VERTICES, vertex});
  self->anchor = vertex;
  reins_document_set_picks(self->document, picks);
  reins_canvas_reveal_picks(self, FALSE);
}

/* Through the vertices and then the notes, round and round. */
static void
step_vertex(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsCanvas *self = data;
  guint n_vertices = reins_system_n_vertices(reins_canvas_system(self)),
        count = n_vertices + reins_system_n_notes(reins_canvas_system(self));
  if (count == 0)
    return;
  gboolean forwards = g_variant_get_int32(parameter) > 0;
  ReinsItem single = reins_item_set_single(picks_of(self));
  guint at = single.table == REINS_NOTES               ? n_vertices + single.index
             : reins_item_set_size(picks_of(self)) > 0 ? anchor_of(self)
                                                       : REINS_NONE;
  guint next =
      at == REINS_NONE ? (forwards ? 0 : count - 1) : (at + (forwards ? 1 : count - 1)) % count;
  for (guint tried = 0; tried < count && reins_canvas_hides(self, next); tried++)
    next = (next + (forwards ? 1 : count - 1)) % count;
  go_to(self, next < n_vertices ? (ReinsItem){REINS_VERTICES, next}
                                : (ReinsItem){REINS_NOTES, next - n_vertices});
}

static void
step_arc(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsCanvas *self = data;
  const ReinsSystem *system = reins_canvas_system(self);
  guint count = reins_system_n_arcs(system), anchor = anchor_of(self);
  gboolean forwards = g_variant_get_int32(parameter) > 0;
  ReinsItem single = reins_item_set_single(picks_of(self));
  guint a = single.table == REINS_ARCS ? single.index : forwards ? count - 1 : 0;
  for (guint tried = 0; tried < count; tried++) {
    a = (a + (forwards ? 1 : count - 1)) % count;
    if (anchor == REINS_NONE || reins_system_arc(system, a)->tail == anchor ||
        reins_system_arc(system, a)->head == anchor) {
      go_to(self, (ReinsItem){REINS_ARCS, a});
      return;
    }
  }
}

/* Moves the picked vertices and notes; or else a picked link's label; or else the view. */
static void
nudge(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsCanvas *self = data;
  const ReinsItemSet *picks = picks_of(self);
  ReinsPoint direction = direction_of(parameter), offset = reins_point_scale(direction, NUDGE_STEP);
  guint link = reins_first_link(reins_canvas_system(self), picks);
  const ReinsBezier *curve = link != REINS_NONE ? reins_canvas_get_curve(self, link) : NULL;
  gboolean moves = reins_item_set_size(picks) > picks->indices[REINS_ARCS]->len;
  if (!moves && !curve) {
    reins_viewer_pan(
        self->viewer,
        reins_point_scale(reins_point_direction(direction, (ReinsPoint){0, 0}), PAN_PIXELS));
    return;
  }

  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  if (moves && g_settings_get_boolean(reins_settings(), "snap-to-grid") &&
      reins_point_length(offset) < REINS_GRID_STEP)
    offset = reins_point_scale(direction, REINS_GRID_STEP);
  if (moves)
    reins_edit_move(edited, picks, offset);
  else
    reins_edit_move_label(
        edited, link,
        reins_point_add(reins_point_sub(reins_canvas_locate(self, (ReinsItem){REINS_ARCS, link}),
                                        reins_bezier_at(curve, 0.5)),
                        offset));
  reins_document_commit_repeat(self->document, moves ? _("Move") : _("Move Label"), edited);
  reins_canvas_reveal_picks(self, FALSE);
}

static void
bend(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsCanvas *self = data;
  const GArray *arcs = picks_of(self)->indices[REINS_ARCS];
  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  for (guint i = 0; i < arcs->len; i++) {
    guint a = reins_indices_at(arcs, i);
    const ReinsArc *arc = reins_system_arc(edited, a);
    const ReinsBezier *curve = reins_canvas_get_curve(self, a);
    if (reins_canvas_is_stub(self, (ReinsItem){REINS_ARCS, a})) {
      ReinsPoint centre = reins_system_position(edited, reins_system_state_end(edited, a));
      ReinsPoint away = reins_point_sub(reins_bezier_at(curve, 0.5), centre);
      double radians =
          atan2(away.y, away.x) - g_variant_get_int32(parameter) * LOOP_STEP * G_PI / 180;
      reins_edit_turn_stub(edited, a, reins_point_add(centre, reins_point_polar(radians)));
      continue;
    }
    double now = (arc->flags & REINS_ARC_BENT) || !curve
                     ? arc->bend
                     : reins_canvas_bend_through(self, a, reins_bezier_at(curve, 0.5));
    reins_canvas_bend(self, edited, a,
                      now + g_variant_get_int32(parameter) *
                                (arc->tail == arc->head ? -LOOP_STEP : BEND_STEP));
  }
  reins_document_commit_repeat(self->document, _("Bend Arc"), edited);
}

static void
open_menu(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsItem item = reins_item_set_single(picks_of(data));
  reins_canvas_open_menu(data, item.index != REINS_NONE ? reins_canvas_locate(data, item)
                                                        : middle_of_view(data));
}

/* A digit or a decimal mark starts the cost of the picks, and the space bar is a click for a
 * lesson. */
static gboolean
on_key(GtkEventControllerKey *controller, guint key, guint code, GdkModifierType modifiers,
       ReinsCanvas *self)
{
  gunichar character = gdk_keyval_to_unicode(key);
  ReinsItem item = reins_item_set_single(picks_of(self));
  gboolean is_taken = FALSE;
  if ((modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) ||
      !reins_document_is_editable(self->document))
    return FALSE;
  if (character == ' ' && item.index != REINS_NONE)
    g_signal_emit_by_name(self, "item-clicked", item.table, item.index, &is_taken);
  if (!(character > 0 && character < 128 && strchr("0123456789.,", (int)character)))
    return is_taken;
  return reins_canvas_edit_costs(self, (char[]){(char)character, 0});
}

#define TYPING (REINS_NEEDS_EDITABLE | REINS_NEEDS_CANVAS)

static const ReinsAction actions[] = {
    {"add-state", add_vertex, REINS_NEEDS_EDITABLE},
    {"add-input", add_vertex, REINS_NEEDS_EDITABLE},
    {"add-output", add_vertex, REINS_NEEDS_EDITABLE},
    {"add-note", add_note, TYPING},
    {"add-arcs", add_arcs, TYPING | REINS_NEEDS_ONE_VERTEX},
    {"rename", edit, TYPING | REINS_NEEDS_ONE_VERTEX},
    {"set-cost", edit_costs, TYPING | REINS_NEEDS_COSTS},
    {"set-terminal-cost", edit_terminal_costs, TYPING | REINS_NEEDS_LINKS},
    {"edit-note", edit, TYPING | REINS_NEEDS_ONE_NOTE},
    {"edit", edit, REINS_NEEDS_EDITABLE | REINS_NEEDS_PICKS},
    {"go", go, REINS_NEEDS_EDITABLE, "(ii)"},
    {"extend", extend, REINS_NEEDS_EDITABLE, "(ii)"},
    {"step-vertex", step_vertex, REINS_NEEDS_EDITABLE, "i"},
    {"step-arc", step_arc, REINS_NEEDS_EDITABLE, "i"},
    {"nudge", nudge, REINS_NEEDS_EDITABLE, "(ii)"},
    {"bend", bend, REINS_NEEDS_EDITABLE | REINS_NEEDS_ARCS, "i"},
    {"context-menu", open_menu, REINS_NEEDS_EDITABLE},
    {NULL},
};

static const ReinsShortcut shortcuts[] = {
    {REINS_KEYS_DRAWING, N_("Add a state"), "s", "win.add-state", TRUE},
    {REINS_KEYS_DRAWING, N_("Add an input"), "i", "win.add-input", TRUE},
    {REINS_KEYS_DRAWING, N_("Add an output"), "<Shift>o", "win.add-output", TRUE},
    {REINS_KEYS_DRAWING, N_("Add arcs, by naming their heads"), "a", "win.add-arcs", TRUE},
    {REINS_KEYS_DRAWING, N_("Add a note"), "n", "win.add-note", TRUE},
    {REINS_KEYS_DRAWING, N_("Edit a name, cost or note"), "Return F2 KP_Enter", "win.edit", TRUE},
    {REINS_KEYS_DRAWING, N_("Set the cost of a link, input or output"), "0...9"},
    {REINS_KEYS_DRAWING, N_("Set the cost of a link’s input or output"), "c",
     "win.set-terminal-cost", TRUE},
    {REINS_KEYS_DRAWING, N_("Go on to the next name or cost"), "Tab"},
    {REINS_KEYS_DRAWING, N_("Bend an arc to the left"), "b", "win.bend(1)", TRUE},
    {REINS_KEYS_DRAWING, N_("Bend an arc to the right"), "<Shift>b", "win.bend(-1)", TRUE},
    {REINS_KEYS_MOVING, N_("Go to the nearest vertex"), "<Control>Arrow", "win.go", TRUE},
    {REINS_KEYS_MOVING, N_("Select the nearest vertex too"), "<Control><Shift>Arrow", "win.extend",
     TRUE},
    {REINS_KEYS_MOVING, N_("Next vertex or note"), "Page_Down bracketright", "win.step-vertex(1)",
     TRUE},
    {REINS_KEYS_MOVING, N_("Previous vertex or note"), "Page_Up bracketleft", "win.step-vertex(-1)",
     TRUE},
    {REINS_KEYS_MOVING, N_("Next arc of the vertex"), "e", "win.step-arc(1)", TRUE},
    {REINS_KEYS_MOVING, N_("Previous arc of the vertex"), "<Shift>e", "win.step-arc(-1)", TRUE},
    {REINS_KEYS_MOVING, N_("Nudge a vertex or label, or pan"), "Arrow", "win.nudge", TRUE},
    {REINS_KEYS_MOVING, N_("Nudge by a grid step"), "<Shift>Arrow", "win.nudge", TRUE},
    {REINS_KEYS_EDITING, N_("Menu, with Align and Distribute"), "<Shift>F10 Menu",
     "win.context-menu", TRUE},
    {NULL},
};

static const ReinsMenuEntry entries[] = {
    {REINS_MENU_EDIT_PICKS, N_("Re_name"), "win.rename", REINS_ENTRY_HIDES, "F2"},
    {REINS_MENU_EDIT_PICKS, N_("Add _Arcs…"), "win.add-arcs", REINS_ENTRY_HIDES, "a"},
    {REINS_MENU_EDIT_PICKS, N_("Edit Note"), "win.edit-note", REINS_ENTRY_HIDES, "F2"},
    {REINS_MENU_EDIT_PICKS, N_("_Set Cost"), "win.set-cost", REINS_ENTRY_HIDES},
    {REINS_MENU_EDIT_PICKS, N_("Set Cost of Its Input or Output"), "win.set-terminal-cost",
     REINS_ENTRY_HIDES, "c"},
    {REINS_MENU_INSERT, N_("_State"), "win.add-state", REINS_ENTRY_STARTS_SECTION, "s"},
    {REINS_MENU_INSERT, N_("_Input"), "win.add-input", 0, "i"},
    {REINS_MENU_INSERT, N_("_Output"), "win.add-output", 0, "<Shift>o"},
    {REINS_MENU_INSERT, N_("_Note"), "win.add-note", 0, "n"},
    {0},
};

void
reins_canvas_add_keyboard(ReinsCanvas *self, ReinsCommands *commands)
{
  reins_commands_add(commands, actions, shortcuts, entries, self);
  GtkEventController *keys = gtk_event_controller_key_new();
  g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(self->viewer), keys);
}
