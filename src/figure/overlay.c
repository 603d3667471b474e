/* One style laid over another. */
#include "figure/style.h"

#define HEAVIEST_DOUBLE_RIM 1.7

typedef struct {
  const ReinsStyle *under, *over;
  ReinsStyle style;
} Overlay;

static ReinsInk
change_ink(ReinsInk under, ReinsInk over)
{
  return under == REINS_INK_NONE || over == REINS_INK_NONE ? under : over;
}

static ReinsStyle
merge(const ReinsStyle *under, const ReinsStyle *over)
{
  ReinsStyle style = *under;
  if (over->changes & REINS_CHANGE_COLOUR) {
    style.stroke = change_ink(under->stroke, over->stroke);
    style.fill = change_ink(under->fill, over->fill);
    style.text = change_ink(under->text, over->text);
  }
  if (over->changes & REINS_CHANGE_WEIGHT) {
    style.width = over->width;
    style.font.bold = over->font.bold;
  }
  if (over->changes & REINS_CHANGE_DASH) {
    style.dash = over->dash;
    style.gap = over->gap;
  }
  if (over->changes & REINS_CHANGE_RIM)
    style.double_rim = over->double_rim;
  /* Two heavy lines would run together. */
  if (style.double_rim)
    style.width = MIN(style.width, HEAVIEST_DOUBLE_RIM);
  style.is_answer |= over->is_answer;
  return style;
}

static gboolean
is_alike(const ReinsStyle *a, const ReinsStyle *b)
{
  return a->stroke == b->stroke && a->fill == b->fill && a->text == b->text &&
         a->width == b->width && a->dash == b->dash && a->gap == b->gap &&
         a->double_rim == b->double_rim && a->is_answer == b->is_answer &&
         a->font.size == b->font.size && a->font.bold == b->font.bold &&
         a->font.struck == b->font.struck;
}

/* There are few styles and so few pairs. Each pair is made once, and lives for ever. */
static const ReinsStyle *
intern(const ReinsStyle *under, const ReinsStyle *over, const ReinsStyle *merged)
{
  static GMutex lock;
  static GSList *overlays;
  G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
  for (GSList *link = overlays; link; link = link->next) {
    Overlay *known = link->data;
    if (known->under == under && known->over == over)
      return &known->style;
  }
  Overlay *added = g_new(Overlay, 1);
  *added = (Overlay){under, over, *merged};
  added->style.name = g_strjoin(" ", under->name, over->name, NULL);
  overlays = g_slist_prepend(overlays, added);
  return &added->style;
}

const ReinsStyle *
reins_style_overlay(const ReinsStyle *under, const ReinsStyle *over)
{
  if (under == &reins_style_hidden)
    return under;
  if (over->changes == REINS_CHANGE_ALL)
    return over;
  ReinsStyle merged = merge(under, over);
  return is_alike(&merged, over)    ? over
         : is_alike(&merged, under) ? under
                                    : intern(under, over, &merged);
}
