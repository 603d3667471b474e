#include "app/panel/side-switch.h"

#include "solve/guarantees/model/model.h"

#include <glib/gi18n.h>

struct _ReinsSideSwitch {
  GtkBox parent;
  struct {
    GtkWidget *button, *icon, *verdict;
  } sides[REINS_N_SIDES];
};

static const struct {
  const char *title, *absent, *works[2], *fails[2]; /* for all the states, and for targets */
} words[REINS_N_SIDES] = {
    [REINS_ACTUATORS] = {N_("Actuators"),
                         N_("no inputs"),
                         {N_("controllable"), N_("targets controlled")},
                         {N_("not controllable"), N_("targets not controlled")}},
    [REINS_SENSORS] = {N_("Sensors"),
                       N_("no outputs"),
                       {N_("observable"), N_("targets estimated")},
                       {N_("not observable"), N_("targets not estimated")}},
};

G_DEFINE_FINAL_TYPE(ReinsSideSwitch, reins_side_switch, GTK_TYPE_BOX)

static void
reins_side_switch_class_init(ReinsSideSwitchClass *class)
{
}

static GtkWidget *
add_label(GtkWidget *box, const char *text, const char *style)
{
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "label", text, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_widget_add_css_class(label, style);
  gtk_box_append(GTK_BOX(box), label);
  return label;
}

static void
reins_side_switch_init(ReinsSideSwitch *self)
{
  gtk_box_set_homogeneous(GTK_BOX(self), TRUE);
  gtk_widget_add_css_class(GTK_WIDGET(self), "linked");
  gtk_widget_add_css_class(GTK_WIDGET(self), "problems");
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *line = g_object_new(GTK_TYPE_BOX, "spacing", 4, "halign", GTK_ALIGN_CENTER, NULL);
    add_label(content, _(words[side].title), "heading");
    gtk_box_append(GTK_BOX(content), line);
    self->sides[side].icon = g_object_new(GTK_TYPE_IMAGE, "pixel-size", 12, "accessible-role",
                                          GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_box_append(GTK_BOX(line), self->sides[side].icon);
    self->sides[side].verdict = add_label(line, NULL, "caption");
    self->sides[side].button =
        g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", content, "action-name", "win.side",
                     "action-target", g_variant_new_string(reins_sides[side].key), NULL);
    gtk_box_append(GTK_BOX(self), self->sides[side].button);
  }
}

static const char *
describe_side(ReinsSolverSession *session, ReinsSide side, ReinsOutlook outlook)
{
  const ReinsVerdict *verdict = reins_solver_session_get_verdict(session, side);
  if (!reins_solver_session_has_side(session, side))
    return _(words[side].absent);
  if (!verdict)
    return outlook == REINS_OUTLOOK_REFUSED ? _("no verdict") : "…";
  if (outlook == REINS_OUTLOOK_OPEN)
    return _("not with all the links");
  if (outlook == REINS_OUTLOOK_WORKS)
    return _(words[side].works[verdict->aim.n_targets > 0]);
  if (reins_verdict_obstacle(verdict, 0)->kind == &reins_obstacle_only_in_motion)
    return _("only in motion");
  return verdict->aim.horizon > 0 ? _("not within the horizon")
                                  : _(words[side].fails[verdict->aim.n_targets > 0]);
}

void
reins_side_switch_update(ReinsSideSwitch *self, ReinsSolverSession *session)
{
  ReinsSide chosen = reins_solver_session_get_side(session);
  gtk_widget_set_visible(GTK_WIDGET(self), chosen == REINS_SENSORS || reins_solver_session_has_side(
                                                                          session, REINS_SENSORS));
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
    ReinsOutlook outlook = reins_solver_session_get_outlook(session, side);
    gboolean works = outlook == REINS_OUTLOOK_WORKS;
    gboolean is_known =
        reins_solver_session_has_side(session, side) && (works || outlook == REINS_OUTLOOK_FAILS);
    const char *verdict = describe_side(session, side, outlook);
    gtk_image_set_from_icon_name(GTK_IMAGE(self->sides[side].icon),
                                 works ? "object-select-symbolic" : "dialog-error-symbolic");
    gtk_widget_set_visible(self->sides[side].icon, is_known);
    gtk_label_set_text(GTK_LABEL(self->sides[side].verdict), verdict);
    g_autofree char *name = g_strdup_printf(_("%s: %s"), _(words[side].title), verdict);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->sides[side].button),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  }
}
