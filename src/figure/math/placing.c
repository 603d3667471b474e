/* A short form of TeX's rules (Knuth, The TeXbook, appendix G, rules 5, 6, 12, 17, 18 and 20), with
 * the glyphs' ink in place of a mathematical font's tables. Linear in the atoms for each level. */
#include "figure/math/placing.h"

#include <math.h>

/* In ems. */
#define X_HEIGHT 0.44
#define SUBSCRIPT_DROP 0.2
#define STACKED_SUBSCRIPT_DROP 0.26
#define SUPERSCRIPT_RISE 0.38
#define SUPERSCRIPT_OVERLAP 0.27 /* with a tall nucleus */
#define SUPERSCRIPT_GAP 0.03
#define GAP_BETWEEN_SCRIPTS 0.12
#define PRIME_RISE 0.05
#define ACCENT_GAP 0.07
#define THIN_SPACE (3 / 18.0)
#define MEDIUM_SPACE (4 / 18.0)
#define THICK_SPACE (5 / 18.0)

#define LEAST_SCALE 0.5
#define ARROW_SCALE 0.55
#define SLANT 0.24
#define FIRST_SYMBOL 0x370 /* Greek, and all that follows it */

typedef struct {
  ReinsPlacedFormula *out;
  gboolean bold;
} Placer;

/* What has been placed, from the origin. */
typedef struct {
  guint first; /* of its glyphs */
  double width;
  double left, right, bottom, top; /* of the ink */
  gboolean is_slanted;
} Box;

static Box place_list(Placer *self, const ReinsAtom *first, double scale);

static Box
empty_box(const Placer *self)
{
  return (Box){self->out->count, 0, INFINITY, -INFINITY};
}

/* Moves @part, which was placed last, to (@x, @y) and makes it a part of @whole. */
static void
join(Placer *self, Box *whole, Box part, guint end, double x, double y)
{
  for (guint i = part.first; i < end; i++) {
    self->out->glyphs[i].x += x;
    self->out->glyphs[i].y += y;
  }
  whole->left = MIN(whole->left, part.left + x);
  whole->right = MAX(whole->right, part.right + x);
  whole->bottom = MIN(whole->bottom, part.bottom + y);
  whole->top = MAX(whole->top, part.top + y);
}

static Box
place_glyph(Placer *self, gunichar character, ReinsTypeface face, double scale)
{
  face.bold |= self->bold;
  face.is_symbol |= character >= FIRST_SYMBOL;
  ReinsGlyphSize size = reins_typeface_measure(face, character);
  self->out->glyphs[self->out->count] =
      (ReinsPlacedGlyph){character, face, 0, 0, scale, size.advance * scale};
  return (Box){self->out->count++,  size.advance * scale, size.left * scale, size.right * scale,
               size.bottom * scale, size.top * scale,     face.italic};
}

static gunichar
calligraphic(gunichar capital)
{
  /* These were in Unicode before the rest of their alphabet. */
  const char *early = "BEFHILMR", *found = strchr(early, (int)capital);
  return found ? U"ℬℰℱℋℐℒℳℛ"[found - early] : 0x1d49c + capital - 'A';
}

static Box
place_character(Placer *self, const ReinsAtom *atom, double scale)
{
  gunichar character = atom->character;
  ReinsFace face = atom->face;
  if (face == REINS_FACE_CALLIGRAPHIC && character >= 'A' && character <= 'Z')
    return place_glyph(self, calligraphic(character), (ReinsTypeface){0}, scale);
  if (character == REINS_PRIME && scale < 1) {
    /* A font's prime is already small and raised. */
    Box box = empty_box(self),
        prime = place_glyph(self, character, (ReinsTypeface){0}, scale / REINS_SCRIPT_SCALE);
    join(self, &box, prime, self->out->count, -prime.left, PRIME_RISE * scale - prime.bottom);
    box.width = prime.right - prime.left;
    return box;
  }
  GUnicodeScript script =
      character < 0x80 ? G_UNICODE_SCRIPT_LATIN : g_unichar_get_script(character);
  gboolean is_greek = script == G_UNICODE_SCRIPT_GREEK || character == U'µ';
  /* As in TeX, small Greek letters are always italic, and capital ones only when asked. */
  gboolean italic = is_greek ? g_unichar_islower(character) || face == REINS_FACE_ITALIC
                             : script == G_UNICODE_SCRIPT_LATIN && g_unichar_isalpha(character) &&
                                   face != REINS_FACE_UPRIGHT && face != REINS_FACE_BOLD &&
                                   face != REINS_FACE_TEXT;
  gboolean bold = face == REINS_FACE_BOLD || face == REINS_FACE_BOLD_MATH;
  return place_glyph(self, character, (ReinsTypeface){bold, italic}, scale);
}

static void
add_accent(Placer *self, Box *base, const ReinsAccent *accent, double scale)
{
  Box mark = place_glyph(self, accent->glyph, (ReinsTypeface){.is_symbol = TRUE},
                         accent->glyph == U'→' ? ARROW_SCALE * scale : scale);
  double top = MAX(base->top, X_HEIGHT * scale);
  double centre = base->right > base->left ? (base->left + base->right) / 2 : base->width / 2;
  if (base->is_slanted)
    centre += SLANT * (top - base->bottom) / 2;
  join(self, base, mark, self->out->count, centre - (mark.left + mark.right) / 2,
       top + ACCENT_GAP * scale - mark.bottom);
}

/* NOLINTBEGIN(misc-no-recursion): the parser limits the depth */
static void
add_scripts(Placer *self, Box *base, const ReinsAtom *atom, double top, double scale)
{
  double small = MAX(LEAST_SCALE, REINS_SCRIPT_SCALE * scale);
  Box below = place_list(self, atom->below, small), above = place_list(self, atom->above, small);
  double drop = (atom->above ? STACKED_SUBSCRIPT_DROP : SUBSCRIPT_DROP) * scale;
  double rise = MAX(SUPERSCRIPT_RISE * scale, top - SUPERSCRIPT_OVERLAP * scale);
  if (atom->below && atom->above) {
    double lack = fmax(0, GAP_BETWEEN_SCRIPTS * scale - (rise + above.bottom - below.top + drop));
    drop += lack / 2;
    rise += lack / 2;
  }
  double start = base->width;
  double raised_start = fmax(start, base->right) + SUPERSCRIPT_GAP * scale - fmin(0, above.left);
  if (atom->below) {
    join(self, base, below, above.first, start, -drop);
    base->width = start + below.width;
  }
  if (atom->above) {
    join(self, base, above, self->out->count, raised_start, rise);
    base->width = MAX(base->width, raised_start + fmax(above.width, above.right));
  }
}

static Box
place_atom(Placer *self, const ReinsAtom *atom, double scale)
{
  Box box =
      atom->character ? place_character(self, atom, scale) : place_list(self, atom->inside, scale);
  double top = box.top; /* an accent does not lift the superscript */
  if (atom->accent)
    add_accent(self, &box, atom->accent, scale);
  if (atom->below || atom->above)
    add_scripts(self, &box, atom, top, scale);
  return box;
}

/* A sign is binary only between two operands. */
static ReinsSymbolClass
class_in_place(const ReinsAtom *atom, ReinsSymbolClass before)
{
  gboolean has_operands = (before == REINS_ORDINARY || before == REINS_CLOSING) && atom->next &&
                          atom->next->class != REINS_RELATION &&
                          atom->next->class != REINS_CLOSING &&
                          atom->next->class != REINS_PUNCTUATION;
  return atom->class == REINS_BINARY && !has_operands ? REINS_ORDINARY : atom->class;
}

static double
space_between(ReinsSymbolClass a, ReinsSymbolClass b, gboolean in_script)
{
  if ((a == REINS_FUNCTION && (b == REINS_ORDINARY || b == REINS_FUNCTION)) ||
      (b == REINS_FUNCTION && (a == REINS_ORDINARY || a == REINS_CLOSING)))
    return THIN_SPACE;
  if (in_script || a == REINS_OPENING)
    return 0;
  if (a == REINS_PUNCTUATION)
    return THIN_SPACE;
  if (a == REINS_BINARY || b == REINS_BINARY)
    return MEDIUM_SPACE;
  return (a == REINS_RELATION) != (b == REINS_RELATION) && b != REINS_CLOSING ? THICK_SPACE : 0;
}

static Box
place_list(Placer *self, const ReinsAtom *first, double scale)
{
  Box list = empty_box(self);
  ReinsSymbolClass before = REINS_OPENING;
  for (const ReinsAtom *atom = first; atom; atom = atom->next) {
    ReinsSymbolClass class = class_in_place(atom, before);
    Box box = place_atom(self, atom, scale);
    double x = list.width;
    /* The italic correction: a slanted letter may not lean on its neighbour. */
    if (atom != first && (list.is_slanted || box.is_slanted) && atom->face != REINS_FACE_ITALIC)
      x = fmax(x, list.right) - fmin(0, box.left) / 2;
    x += space_between(before, class, scale < 1) * scale;
    join(self, &list, box, self->out->count, x, 0);
    list.width = x + box.width;
    list.is_slanted = box.is_slanted;
    before = class;
  }
  return list;
}
/* NOLINTEND(misc-no-recursion) */

void
reins_formula_place(const ReinsFormula *formula, gboolean bold, ReinsPlacedFormula *placed)
{
  placed->count = 0;
  Box box = place_list(&(Placer){placed, bold}, formula->first, 1);
  /* An accent may stand out to either side. */
  double left = 0, right = box.width;
  for (guint i = 0; i < placed->count; i++) {
    left = MIN(left, placed->glyphs[i].x);
    right = MAX(right, placed->glyphs[i].x + placed->glyphs[i].advance);
  }
  for (guint i = 0; i < placed->count; i++)
    placed->glyphs[i].x -= left;
  placed->width = right - left;
  placed->bottom = box.bottom;
  placed->top = box.top;
}
