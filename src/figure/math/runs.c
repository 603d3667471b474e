#include "figure/math/runs.h"

#include <math.h>

#define WORD_JOINER 0x2060 /* which carries a kern */
#define LEAST_KERN 0.002
/* In ems. With these, scripts and the tall mathematical font keep the lines' pitch. */
#define SYMBOL_LINE_HEIGHT 1.03
#define SCRIPT_LINE_HEIGHT 0.2

static gboolean
carries_on(const ReinsRun *last, const ReinsRun *run)
{
  return last->typed_end == run->typed_end && last->kern == 0 && run->kern == 0 &&
         last->rise == run->rise && last->scale == run->scale &&
         memcmp(&last->face, &run->face, sizeof run->face) == 0;
}

static void
append(ReinsRuns *self, gunichar character, ReinsRun run)
{
  run.start = self->string->len;
  run.end = g_string_append_unichar(self->string, character)->len;
  guint count = self->runs->len;
  if (count > 0 && carries_on(&g_array_index(self->runs, ReinsRun, count - 1), &run))
    g_array_index(self->runs, ReinsRun, count - 1).end = run.end;
  else
    g_array_append_val(self->runs, run);
}

static void
append_formula(ReinsRuns *self, const ReinsPlacedFormula *placed, gsize typed_end)
{
  double pen = 0;
  for (guint i = 0; i <= placed->count; i++) {
    const ReinsPlacedGlyph *glyph = i < placed->count ? &placed->glyphs[i] : NULL;
    double kern = (glyph ? glyph->x : placed->width) - pen;
    if (fabs(kern) >= LEAST_KERN) {
      append(self, WORD_JOINER, (ReinsRun){.typed_end = typed_end, kern});
      pen += kern;
    }
    if (glyph) {
      append(self, glyph->character,
             (ReinsRun){.typed_end = typed_end, 0, glyph->y, glyph->scale, glyph->face});
      pen += glyph->advance;
    }
  }
}

ReinsRuns *
reins_runs_new(const char *text, ReinsReading reading, gboolean bold)
{
  ReinsRuns *self = g_new(ReinsRuns, 1);
  *self = (ReinsRuns){g_string_new(NULL), g_array_new(FALSE, FALSE, sizeof(ReinsRun))};
  const char *c = text;
  for (ReinsFormula formula; reins_formula_find(&formula, text, c, reading); c = formula.end) {
    ReinsPlacedFormula placed;
    reins_formula_place(&formula, bold, &placed);
    g_string_append_len(self->string, c, formula.start - c);
    append_formula(self, &placed, formula.end - text);
  }
  g_string_append(self->string, c);
  return self;
}

void
reins_runs_free(ReinsRuns *self)
{
  g_string_free(self->string, TRUE);
  g_array_unref(self->runs);
  g_free(self);
}

void
reins_attributes_add(PangoAttrList *list, PangoAttribute *attribute, gsize start, gsize end)
{
  attribute->start_index = start;
  attribute->end_index = end;
  pango_attr_list_insert(list, attribute);
}

static void
add_glyph_attributes(PangoAttrList *list, const ReinsRun *run, const char *string, double size,
                     gboolean is_alone)
{
  g_autoptr(PangoFontDescription) font = reins_typeface_describe(run->face, run->scale * size);
  reins_attributes_add(list, pango_attr_font_desc_new(font), run->start, run->end);
  if (run->rise != 0)
    reins_attributes_add(list, pango_attr_rise_new((int)(run->rise * size * PANGO_SCALE)),
                         run->start, run->end);
  if ((run->rise != 0 && !is_alone) || run->face.is_symbol) {
    double height = run->rise != 0 ? SCRIPT_LINE_HEIGHT : SYMBOL_LINE_HEIGHT;
    reins_attributes_add(list,
                         pango_attr_line_height_new_absolute((int)(height * size * PANGO_SCALE)),
                         run->start, run->end);
  }
  /* Each glyph was placed by its own advance. Digits hardly kern, and are too common to slow. */
  if (g_utf8_next_char(string + run->start) < string + run->end &&
      strspn(string + run->start, G_CSET_DIGITS) < run->end - run->start)
    reins_attributes_add(list, pango_attr_font_features_new("kern=0,liga=0"), run->start, run->end);
}

PangoAttrList *
reins_runs_to_attributes(const ReinsRuns *self, double size)
{
  PangoAttrList *list = pango_attr_list_new();
  if (self->runs->len == 0)
    return list;
  const ReinsRun *runs = (const ReinsRun *)self->runs->data;
  const ReinsRun *last = &runs[self->runs->len - 1];
  /* One formula with no text around it has no lines to keep. */
  gboolean is_alone =
      runs->start == 0 && last->end == self->string->len && last->typed_end == runs->typed_end;
  for (guint i = 0, first = 0; i < self->runs->len; i++) {
    PangoRectangle room = {.width = (int)round(runs[i].kern * size * PANGO_SCALE)};
    if (runs[i].kern != 0)
      reins_attributes_add(list, pango_attr_shape_new(&(PangoRectangle){0}, &room), runs[i].start,
                           runs[i].end);
    else
      add_glyph_attributes(list, &runs[i], self->string->str, size, is_alone);
    if (i + 1 < self->runs->len && runs[i + 1].typed_end == runs[i].typed_end)
      continue;
    if (!is_alone)
      reins_attributes_add(list, pango_attr_allow_breaks_new(FALSE), runs[first].start,
                           runs[i].end);
    first = i + 1;
  }
  return list;
}

gsize
reins_runs_typed_offset(const ReinsRuns *self, gsize offset)
{
  gsize typed = offset;
  for (guint i = 0; i < self->runs->len; i++) {
    const ReinsRun *run = &g_array_index(self->runs, ReinsRun, i);
    if (run->start < offset)
      typed = run->typed_end + (offset > run->end ? offset - run->end : 0);
  }
  return typed;
}
