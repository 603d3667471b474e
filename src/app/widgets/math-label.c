#include "app/widgets/math-label.h"

#include "figure/math/runs.h"

#define TYPED "reins-typed-text"
/* A serif font looks smaller than the window's own at the same size. */
#define FORMULA_SCALE 1.15

typedef struct {
  char *text;
  ReinsReading reading;
} Typed;

static void
typed_free(gpointer data)
{
  g_free(((Typed *)data)->text);
  g_free(data);
}

static void
set_spoken(GtkWidget *widget, GtkAccessibleProperty property, const char *text,
           ReinsReading reading)
{
  g_autofree char *spoken = reins_text_without_markup(text, reading);
  gtk_accessible_update_property(GTK_ACCESSIBLE(widget), property, spoken, -1);
}

void
reins_widget_set_spoken(GtkWidget *widget, GtkAccessibleProperty property, const char *text)
{
  set_spoken(widget, property, text ? text : "", REINS_READ_SENTENCE);
}

static double
size_in_pixels(PangoContext *context)
{
  const PangoFontDescription *font = pango_context_get_font_description(context);
  double size = pango_units_to_double(pango_font_description_get_size(font));
  double dpi = pango_cairo_context_get_resolution(context);
  return pango_font_description_get_size_is_absolute(font) ? size
                                                           : size * (dpi > 0 ? dpi : 96) / 72;
}

static void
typeset(GtkLabel *label)
{
  const Typed *typed = g_object_get_data(G_OBJECT(label), TYPED);
  PangoContext *context = gtk_widget_get_pango_context(GTK_WIDGET(label));
  gboolean bold = pango_font_description_get_weight(pango_context_get_font_description(context)) >=
                  PANGO_WEIGHT_SEMIBOLD;
  g_autoptr(ReinsRuns) runs = reins_runs_new(typed->text, typed->reading, bold);
  double size = size_in_pixels(context) *
                (gtk_widget_has_css_class(GTK_WIDGET(label), "serif") ? 1 : FORMULA_SCALE);
  g_autoptr(PangoAttrList) attributes =
      runs->runs->len > 0 ? reins_runs_to_attributes(runs, size) : NULL;
  PangoAttrList *old = gtk_label_get_attributes(label);
  /* Even the same text would clear the reader's selection and ask for a new layout. */
  if (!g_str_equal(gtk_label_get_text(label), runs->string->str))
    gtk_label_set_text(label, runs->string->str);
  if (old != attributes && !(old && attributes && pango_attr_list_equal(old, attributes)))
    gtk_label_set_attributes(label, attributes);
  if (!g_str_equal(typed->text, runs->string->str))
    set_spoken(GTK_WIDGET(label), GTK_ACCESSIBLE_PROPERTY_LABEL, typed->text, typed->reading);
}

static void
set_typed(GtkLabel *label, const char *text, ReinsReading reading)
{
  /* The label's font is known only once it is in a window, and follows the desktop's. */
  if (!g_object_get_data(G_OBJECT(label), TYPED)) {
    g_signal_connect(label, "map", G_CALLBACK(typeset), NULL);
    g_signal_connect_object(gtk_widget_get_settings(GTK_WIDGET(label)), "notify::gtk-xft-dpi",
                            G_CALLBACK(typeset), label, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  }
  Typed typed = {g_strdup(text ? text : ""), reading};
  g_object_set_data_full(G_OBJECT(label), TYPED, g_memdup2(&typed, sizeof typed), typed_free);
  typeset(label);
}

void
reins_label_set_sentence(GtkLabel *label, const char *text)
{
  set_typed(label, text, REINS_READ_SENTENCE);
}

void
reins_label_set_name(GtkLabel *label, const char *name)
{
  set_typed(label, name, REINS_READ_NAME);
}

GtkLabel *
reins_paragraph_label_new(void)
{
  return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                      PANGO_WRAP_WORD_CHAR, "width-chars", 28, "max-width-chars", 28, "visible",
                      FALSE, NULL);
}

void
reins_label_set_paragraph(GtkLabel *label, const char *text)
{
  reins_label_set_sentence(label, text);
  gtk_widget_set_visible(GTK_WIDGET(label), text && *text);
}
