#include "teach/views/notation.h"

#include "teach/styles.h"

#include <glib/gi18n.h>

#define SUBSCRIPT_DROP 4.0

const ReinsStyle reins_style_formula = {"formula", .text = REINS_INK_PLAIN, .font = {17}};

ReinsItem
reins_column_owner(const ReinsProgramme *programme, guint column)
{
  return column < programme->first_z_column
             ? (ReinsItem){REINS_ARCS, programme->arc_of_column[column]}
             : REINS_NO_ITEM;
}

ReinsItem
reins_row_owner(const ReinsProgramme *programme, guint row)
{
  guint rank = row < programme->first_tail_row ? row : row - programme->first_tail_row;
  for (guint v = 0; v < programme->analysis->digraph->n_vertices; v++)
    if (programme->rank[v] == rank)
      return (ReinsItem){REINS_VERTICES, v};
  return REINS_NO_ITEM;
}

guint
reins_row_number(const ReinsProgramme *programme, guint row)
{
  return row < programme->first_tail_row     ? 2
         : row < programme->first_source_row ? 3
         : row < programme->budget_row       ? 4
                                             : 8;
}

char *
reins_row_name(const ReinsProgramme *programme, guint row)
{
  if (row < programme->first_source_row)
    return g_strdup(
        reins_system_name(programme->analysis->system, reins_row_owner(programme, row).index));
  return row < programme->budget_row
             /* Translators: a short label for the constraint of a source or sink SCC. %u is its
                number. */
             ? g_strdup_printf(
                   _("SCC %u"),
                   reins_programme_source(programme, row - programme->first_source_row) + 1)
             : g_strdup("k");
}

char *
reins_column_name(const ReinsProgramme *programme, guint column)
{
  const ReinsSystem *system = programme->analysis->system;
  if (column >= programme->first_z_column)
    return g_strdup_printf(
        "z%u", reins_programme_source(programme, column - programme->first_z_column) + 1);
  guint arc = programme->arc_of_column[column];
  return g_strdup_printf("y(%s,%s)",
                         reins_system_name(system, reins_system_drawn_tail(system, arc)),
                         reins_system_name(system, reins_system_drawn_head(system, arc)));
}

void
reins_pen_write_variable(ReinsPen *pen, const ReinsProgramme *programme, guint column)
{
  static const ReinsStyle subscript = {"subscript", .text = REINS_INK_PLAIN,
                                       .font = {13, .is_name = TRUE}};
  const ReinsSystem *system = programme->analysis->system;
  ReinsItem owner = reins_column_owner(programme, column);
  if (column >= programme->first_z_column) {
    g_autofree char *name = reins_column_name(programme, column);
    reins_pen_write(pen, &reins_style_name, owner, name);
    return;
  }
  guint arc = owner.index;
  reins_pen_write(pen, &reins_style_name, owner, "y");
  pen->at.y += SUBSCRIPT_DROP;
  reins_pen_write(pen, &subscript, owner,
                  reins_system_name(system, reins_system_drawn_tail(system, arc)));
  reins_pen_write(pen, &subscript, owner, ",");
  pen->at.x += 1;
  reins_pen_write(pen, &subscript, owner,
                  reins_system_name(system, reins_system_drawn_head(system, arc)));
  pen->at.y -= SUBSCRIPT_DROP;
}
