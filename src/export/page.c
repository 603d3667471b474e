#include "export/page.h"

#include "figure/drawing/conventions.h"

/* Names are aimed at this size, in points: a little under that of a journal's running text. */
#define USUAL_TEXT_SIZE 9.0
#define LEGEND_HEIGHT 76.0
#define CAPTION_HEIGHT 40.0
#define LEAST_SHARE_FOR_DRAWING 0.5
/* The part of a slide beside its text, for names of about 12 pt. */
#define SLIDE_ROOM ((ReinsPoint){600, 420})
/* A panel of a comparison needs about this much width for each √vertex. */
#define PANEL_WIDTH_UNIT 85.0

/* Points for each unit of the drawing, at the size of text that is aimed at. */
static double
wanted_scale(const ReinsPrintOptions *options)
{
  double size = options->text_size > 0
                    ? options->text_size
                    : USUAL_TEXT_SIZE * fmax(1, options->width / REINS_TWO_COLUMN_WIDTH);
  return size / reins_style_state.font.size;
}

/* The same at the least size that will do. Costs are the smallest text. */
static double
least_scale(const ReinsPrintOptions *options)
{
  return options->text_size > 0 ? wanted_scale(options)
                                : REINS_LEAST_LEGIBLE_POINTS / REINS_COST_SIZE;
}

static double
width_of_panel(double width, guint columns)
{
  return (width - (columns - 1) * REINS_PANEL_GAP) / columns;
}

guint
reins_page_count_columns(const ReinsPrintOptions *options, ReinsPoint size)
{
  if (options->width <= 0)
    return REINS_N_PANELS;
  ReinsPoint page = reins_point_scale(reins_page_size(options), 1 / least_scale(options));
  guint columns = REINS_N_PANELS;
  for (; columns > 1 && width_of_panel(page.x, columns) < size.x; columns--) {
    guint fewer = columns - 1, rows = (REINS_N_PANELS + fewer - 1) / fewer;
    if (size.y * width_of_panel(page.x, fewer) / size.x > width_of_panel(page.y, rows))
      break;
  }
  return columns;
}

static ReinsPoint
room_of_panel(const ReinsPrintOptions *options, const ReinsSystem *system, ReinsPoint page)
{
  g_autofree guint *stub = reins_find_stubs(system);
  guint count = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    count += stub[v] == REINS_NONE;
  double side = PANEL_WIDTH_UNIT * sqrt(count);
  guint columns = reins_page_count_columns(options, (ReinsPoint){side, side});
  guint rows = (REINS_N_PANELS + columns - 1) / columns;
  double width = width_of_panel(page.x, columns);
  return (ReinsPoint){width, fmin(1.8 * width, width_of_panel(page.y, rows) - CAPTION_HEIGHT)};
}

ReinsLayoutGoal
reins_page_goal(const ReinsExportOptions *options, const ReinsSystem *system)
{
  const ReinsPrintOptions *print = &options->print;
  if (options->view == REINS_EXPORT_SLIDES)
    return (ReinsLayoutGoal){REINS_LAYOUT_BEST, SLIDE_ROOM};
  if (print->width <= 0)
    return REINS_USUAL_GOAL;
  ReinsPoint room = reins_point_scale(reins_page_size(print), 1 / wanted_scale(print));
  gboolean has_footnote = reins_conventions_of(system).on[REINS_COST_ONCE];
  room.y = fmax(LEAST_SHARE_FOR_DRAWING * room.y,
                room.y - LEGEND_HEIGHT * options->parts[REINS_EXPORT_PART_LEGEND] -
                    CAPTION_HEIGHT * (options->parts[REINS_EXPORT_PART_CAPTION] + has_footnote));
  if (options->view == REINS_EXPORT_COMPARISON)
    room = room_of_panel(print, system, room);
  return (ReinsLayoutGoal){REINS_LAYOUT_BEST,
                           {fmax(room.x, 100), fmax(room.y, 100)},
                           fmin(1, least_scale(print) / wanted_scale(print))};
}
