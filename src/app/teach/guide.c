/* The guide to the terms. It is not modal, so that it can stand beside the drawing. */
#include "app/teach/teaching.h"
#include "teach/examples.h"
#include "teach/glossary.h"

#include <glib/gi18n.h>

#define GUIDE "reins-guide"

static void
on_example_clicked(GtkWidget *button, const char *id)
{
  GtkWindow *window = gtk_window_get_transient_for(GTK_WINDOW(gtk_widget_get_root(button)));
  g_action_group_activate_action(G_ACTION_GROUP(window), "open-example", g_variant_new_string(id));
}

static GtkWidget *
make_row(const ReinsTerm *term)
{
  GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _(term->term),
                                "subtitle", _(term->meaning), NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_LABEL, _(term->term),
                                 GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, _(term->meaning), -1);
  if (!term->example)
    return row;
  g_autofree char *tip =
      g_strdup_printf(_("Open the example “%s”"), _(reins_example_find(term->example)->title));
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("Example"), "valign",
                                   GTK_ALIGN_CENTER, "tooltip-text", tip, NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, tip,
                                 -1);
  g_signal_connect(button, "clicked", G_CALLBACK(on_example_clicked), (gpointer)term->example);
  adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
  return row;
}

/* A row's subtitle is usually small and dim, but here it is what one reads. */
static void
add_style(GdkDisplay *display)
{
  if (g_object_get_data(G_OBJECT(display), GUIDE))
    return;
  GtkCssProvider *style = gtk_css_provider_new();
  gtk_css_provider_load_from_data(style,
                                  ".guide row label.title { font-weight: bold; } .guide row "
                                  "label.subtitle { font-size: 1em; opacity: 1; }",
                                  -1);
  gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(style),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  g_object_set_data_full(G_OBJECT(display), GUIDE, style, g_object_unref);
}

static GtkWindow *
make_guide(ReinsWindow *window)
{
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE(adw_preferences_page_new());
  AdwPreferencesGroup *group = NULL;
  guint count;
  const ReinsTerm *terms = reins_glossary(&count);
  for (guint i = 0; i < count; i++) {
    if (i == 0 || !g_str_equal(terms[i].group, terms[i - 1].group)) {
      g_autofree char *title = g_markup_escape_text(_(terms[i].group), -1);
      group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", title, NULL);
      adw_preferences_page_add(page, group);
    }
    adw_preferences_group_add(group, make_row(&terms[i]));
  }
  GtkWindow *guide =
      g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Guide to the Terms"), "modal", FALSE,
                   "transient-for", window, "destroy-with-parent", TRUE, "hide-on-close", TRUE,
                   "default-width", 600, "default-height", 540, NULL);
  adw_preferences_window_add(ADW_PREFERENCES_WINDOW(guide), page);
  add_style(gtk_widget_get_display(GTK_WIDGET(window)));
  gtk_widget_add_css_class(GTK_WIDGET(guide), "guide");
  return guide;
}

void
reins_show_guide(ReinsWindow *window)
{
  if (!g_object_get_data(G_OBJECT(window), GUIDE))
    g_object_set_data(G_OBJECT(window), GUIDE, make_guide(window));
  gtk_window_present(g_object_get_data(G_OBJECT(window), GUIDE));
}
