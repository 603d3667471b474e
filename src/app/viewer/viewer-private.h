#pragma once

#include "app/viewer/picture.h"
#include "app/viewer/viewer.h"
#include "document/job.h"

struct _ReinsViewer {
  GtkWidget parent;
  ReinsDocument *document;

  ReinsPictureSpec spec; /* what should be on show; it owns the figure and the hidden items */
  ReinsPicture *picture;
  ReinsJob *job;
  ReinsFigure *floating;
  guint floating_until; /* the version whose picture replaces it, or 0 */
  GArray *glows;        /* the picked shapes, where they are few; NULL until they are listed */
  gboolean has_overlay;
  gboolean is_veiled;
  guint veil_until; /* as floating_until */

  gboolean fits;
  GtkBorder fit_margins;
  double largest_fit;

  gboolean has_pointer;
  ReinsPoint pointer;
  ReinsItem lit;
  ReinsPoint dragged; /* how far the current pan has gone */
  double pinched;     /* and the current pinch */
};

void reins_viewer_add_navigation(ReinsViewer *self);
void reins_viewer_add_picking(ReinsViewer *self);
/* Fits again, if the view is following the figure. */
void reins_viewer_refit(ReinsViewer *self);
