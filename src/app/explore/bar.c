#include "app/explore/bar.h"

#include "analysis/wording.h"
#include "app/widgets/math-label.h"

#include <glib/gi18n.h>

#define MOST_NAMED 3

struct _ReinsExploreBar {
  GtkBox parent;
  GtkLabel *title, *size;
};

G_DEFINE_FINAL_TYPE(ReinsExploreBar, reins_explore_bar, GTK_TYPE_BOX)

static char *
name_state(gconstpointer system, guint state)
{
  return g_strdup(reins_system_name(system, state));
}

void
reins_explore_bar_show(ReinsExploreBar *self, const ReinsNeighbourhood *neighbourhood)
{
  /* Translators: %s names one or more states. */
  static const char *const titles[REINS_N_DIRECTIONS] = {
      N_("Neighbourhood of %s"), N_("Upstream of %s"), N_("Downstream of %s")};
  gtk_widget_set_visible(GTK_WIDGET(self), neighbourhood != NULL);
  if (!neighbourhood)
    return;
  g_autofree char *names =
      reins_word_list(neighbourhood->centres, MOST_NAMED, name_state, neighbourhood->system);
  g_autofree char *title = g_strdup_printf(_(titles[neighbourhood->direction]), names);
  g_autofree char *size = g_strdup_printf(
      /* Translators: how many states are on show, how many there are, and how many edges away the
         farthest is. */
      ngettext("%u of %u states, within %u step", "%u of %u states, within %u steps",
               neighbourhood->steps),
      neighbourhood->n_states, neighbourhood->n_all_states, neighbourhood->steps);
  reins_label_set_sentence(self->title, title);
  gtk_label_set_text(self->size, size);
}

static void
reins_explore_bar_class_init(ReinsExploreBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/io/github/reins/Reins/explore-bar.ui");
  gtk_widget_class_bind_template_child(widget_class, ReinsExploreBar, title);
  gtk_widget_class_bind_template_child(widget_class, ReinsExploreBar, size);
}

static void
reins_explore_bar_init(ReinsExploreBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
