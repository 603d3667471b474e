#include "app/feature-list.h"

#include "app/editing/editing.h"
#include "app/export/export.h"
#include "app/files/files.h"
#include "app/import/import.h"
#include "app/matrices/matrices.h"
#include "app/panel/panel.h"
#include "app/presentation/presentation.h"
#include "app/teach/teach.h"
#include "app/window/navigation.h"
#include "app/window/shortcuts.h"

/* Views, panel pages, menu entries and listed keys appear in this order. */
static void (*const features[])(ReinsWindow *window) = {
    reins_clipboard_install,    /* editing/ */
    reins_edit_actions_install, /* editing/ */
    reins_arrange_install,      /* editing/ */
    reins_search_install,       /* editing/ */
    reins_opening_install,      /* files/ */
    reins_start_page_install,   /* files/ */
    reins_saving_install,       /* files/ */
    reins_export_install,       /* export/ */
    reins_import_install,       /* import/ */
    reins_presentation_install, /* presentation/ */
    reins_navigation_install,   /* window/ */
    reins_panel_install,        /* panel/ */
    reins_matrices_install,     /* matrices/ */
    reins_teach_install,        /* teach/ */
    reins_shortcuts_install,    /* window/ */
};

void
reins_features_install(ReinsWindow *window)
{
  for (gsize i = 0; i < G_N_ELEMENTS(features); i++)
    features[i](window);
}
