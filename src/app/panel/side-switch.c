#include "app/panel/side-switch.h"

#include <glib/gi18n.h>

struct _ReinsSideSwitch {
  GtkBox parent;
  struct {
    GtkWidget *button, *icon, *verdict;
  } sides[REINS_N_SIDES];
};

static const struct {
  const char *title, *works, *fails, *absent;
} words[REINS_N_SIDES] = {
    [REINS_ACTUATORS] = {N_("Actuators"), N_("controllable"), N_("not controllable"),
                         N_("no inputs")},
    [REINS_SENSORS] = {N_("Sensors"), N_("observable"), N_("not observable"), N_("no outputs")},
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

void
reins_side_switch_update(ReinsSideSwitch *self, ReinsSolverSession *session)
{
  ReinsSide chosen = reins_solver_session_get_side(session);
  gtk_widget_set_visible(GTK_WIDGET(self), chosen == REINS_SENSORS || reins_solver_session_has_side(
                                                                          session, REINS_SENSORS));
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
    const ReinsAnalysis *analysis = side == chosen
                                        ? reins_solver_session_get_analysis(session)
                                        : reins_solver_session_get_other_analysis(session);
    gboolean is_there = reins_solver_session_has_side(session, side);
    gboolean is_known = is_there && analysis && analysis->digraph->n_states > 0;
    gboolean works = is_known && analysis->controllability->controllable;
    const char *verdict = !is_there  ? _(words[side].absent)
                          : is_known ? _(works ? words[side].works : words[side].fails)
                                     : "…";
    gtk_image_set_from_icon_name(GTK_IMAGE(self->sides[side].icon),
                                 works ? "object-select-symbolic" : "dialog-error-symbolic");
    gtk_widget_set_visible(self->sides[side].icon, is_known);
    gtk_label_set_text(GTK_LABEL(self->sides[side].verdict), verdict);
    g_autofree char *name = g_strdup_printf(_("%s: %s"), _(words[side].title), verdict);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->sides[side].button),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  }
}
