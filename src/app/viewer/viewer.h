/* Shows any figure in the theme's palette, with panning and zooming. Shapes whose owners are
 * among the document's picks glow.
 *
 * Signals: "figure-changed"; "moved" when the viewport does; "pointed" when the pointer reaches
 * another item; and "overlay" (cairo_t *, in the figure's plane) while an overlay is switched on.
 */
#pragma once

#include "app/viewer/viewport.h"
#include "document/document.h"
#include "figure/figure.h"

#include <adwaita.h>

#define REINS_TYPE_VIEWER (reins_viewer_get_type())
G_DECLARE_FINAL_TYPE(ReinsViewer, reins_viewer, REINS, VIEWER, GtkWidget)

/* A viewer for a view of its own: a click picks, and a drag pans. @document may be NULL. */
ReinsViewer *reins_viewer_new(ReinsDocument *document, const char *accessible_label);
/* For a viewer made by a template. It adds no gesture for the primary button. */
void reins_viewer_set_document(ReinsViewer *self, ReinsDocument *document);

/* NULL shows nothing. Set a new one, or NULL, whenever the document's numbering changes. */
void reins_viewer_set_figure(ReinsViewer *self, const ReinsFigure *figure);
/* Fades what is on show, as out of date, until the next figure has been painted. */
void reins_viewer_veil(ReinsViewer *self);
/* Never NULL. */
const ReinsFigure *reins_viewer_get_figure(ReinsViewer *self);
/* The palette of the current theme. */
const ReinsPalette *reins_theme_palette(void);
GdkRGBA reins_ink_colour(const ReinsPalette *palette, ReinsInk ink, float alpha);

const ReinsViewport *reins_viewer_get_viewport(ReinsViewer *self);
/* Fits the figure, and each later one, until the view is moved or held still. */
void reins_viewer_fit(ReinsViewer *self);
void reins_viewer_hold_still(ReinsViewer *self);
/* The pixels that a fit leaves free at each side, and its largest scale. */
void reins_viewer_set_fit(ReinsViewer *self, GtkBorder margins, double largest_scale);
void reins_viewer_pan(ReinsViewer *self, ReinsPoint pixels);
/* About @pixel, or the middle where that is NULL. */
void reins_viewer_zoom(ReinsViewer *self, double factor, const ReinsPoint *pixel);
/* Pans as little as brings @box into view. With @legibly it also zooms in until names can be read.
 */
void reins_viewer_reveal(ReinsViewer *self, ReinsBox box, gboolean legibly);

const ReinsShape *reins_viewer_pick(ReinsViewer *self, ReinsPoint pixel);
/* FALSE where the pointer is elsewhere. */
gboolean reins_viewer_get_pointer(ReinsViewer *self, ReinsPoint *pixel);
/* The item under the pointer, or the one that was lit in its place. */
ReinsItem reins_viewer_get_lit(ReinsViewer *self);
void reins_viewer_set_lit(ReinsViewer *self, ReinsItem item);

void reins_viewer_set_grid(ReinsViewer *self, double step);
void reins_viewer_set_overlay(ReinsViewer *self, gboolean on);
/* Shows @floating over the figure, in place of the figure's shapes with the same owners, until the
 * next figure has been painted. NULL puts them back. */
void reins_viewer_set_floating(ReinsViewer *self, const ReinsFigure *floating);
