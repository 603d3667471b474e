#include "export/tex-formula.h"

#include "export/tex-text.h"

typedef struct {
  GString *tex;
  gboolean ends_in_command; /* so that a letter needs a space before it */
  gboolean all_known;
} Writer;

static void write_list(Writer *self, const ReinsAtom *first, guint level);

static void
put(Writer *self, const char *text)
{
  if (!*text)
    return;
  if (self->ends_in_command && g_ascii_isalpha(*text))
    g_string_append_c(self->tex, ' ');
  g_string_append(self->tex, text);
  self->ends_in_command = *text == '\\' && g_ascii_isalpha(text[strlen(text) - 1]);
}

/* What math mode lacks goes in a box of text, whose size TeX does not choose. */
static void
write_as_text(Writer *self, const char *text, gboolean italic, guint level)
{
  put(self, level == 0 ? "\\mbox{" : level == 1 ? "\\mbox{\\scriptsize " : "\\mbox{\\tiny ");
  put(self, italic ? "\\itshape " : "\\upshape ");
  self->all_known &= reins_tex_append_literally(self->tex, text);
  put(self, "}");
}

static void
write_character(Writer *self, const ReinsAtom *atom, guint level)
{
  char text[7] = {0};
  g_unichar_to_utf8(atom->character, text);
  const ReinsSymbol *symbol = reins_symbol_of_character(atom->character);
  gunichar base, mark;
  const ReinsAccent *accent = g_unichar_decompose(atom->character, &base, &mark) && base < 0x80
                                  ? reins_accent_of_mark(mark)
                                  : NULL;
  if (g_ascii_isalnum(*text)) {
    put(self, text);
  } else if (symbol) {
    /* Text has no space around its signs, a degree sign is a superscript already, and Spanish
     * babel's \% fails after a space. */
    gboolean is_braced = atom->class != symbol->class || strpbrk(symbol->tex, "^%");
    put(self, is_braced ? "{" : "");
    put(self, symbol->tex);
    put(self, is_braced ? "}" : "");
  } else if (accent && atom->face == REINS_FACE_MATH) {
    put(self, accent->tex);
    g_string_append_printf(self->tex, "{%s%c%s}", base == 'i' ? "\\" : "", (char)base,
                           base == 'i' ? "math" : "");
    self->ends_in_command = FALSE;
  } else {
    gboolean is_latin = g_unichar_get_script(atom->character) == G_UNICODE_SCRIPT_LATIN;
    write_as_text(self, text, is_latin && atom->face == REINS_FACE_MATH, level);
  }
}

/* What opens the face of @atom, or NULL for none. */
static const char *
face_opening(const ReinsAtom *atom)
{
  switch (atom->character ? atom->face : REINS_FACE_MATH) {
  case REINS_FACE_UPRIGHT:
  case REINS_FACE_TEXT:
    return "\\mathrm{";
  case REINS_FACE_ITALIC:
    return "\\mathit{";
  case REINS_FACE_BOLD:
    return "\\mathbf{";
  case REINS_FACE_CALLIGRAPHIC: /* the font has capitals only */
    return atom->character >= 'A' && atom->character <= 'Z' ? "\\mathcal{" : NULL;
  default:
    return NULL;
  }
}

/* NOLINTBEGIN(misc-no-recursion): the parser limits the depth */
static void
write_nucleus(Writer *self, const ReinsAtom *atom, guint level)
{
  if (atom->function) {
    put(self, atom->function);
  } else if (!atom->character) {
    put(self, atom->accent ? atom->accent->tex : "");
    /* TeX drops the braces around a lone accent, and would then find two subscripts. */
    gboolean hides_accent = !atom->accent && (atom->below || atom->above) && atom->inside &&
                            !atom->inside->character && !atom->inside->next;
    put(self, hides_accent ? "{{}" : "{");
    write_list(self, atom->inside, level);
    put(self, "}");
  } else if (atom->face == REINS_FACE_BOLD_MATH) {
    put(self, level == 0 ? "\\mbox{\\boldmath$" : "\\mbox{\\boldmath$\\scriptstyle ");
    write_character(self, atom, level);
    put(self, "$}");
  } else {
    write_character(self, atom, level);
  }
}

static void
write_script(Writer *self, const char *opening, const ReinsAtom *first, guint level)
{
  if (!first)
    return;
  put(self, opening);
  write_list(self, first, level + 1);
  put(self, "}");
}

static void
write_list(Writer *self, const ReinsAtom *first, guint level)
{
  const char *open_face = NULL;
  for (const ReinsAtom *atom = first; atom; atom = atom->next) {
    put(self, open_face || !face_opening(atom) ? "" : face_opening(atom));
    open_face = face_opening(atom);
    write_nucleus(self, atom, level);
    if (open_face && (atom->below || atom->above || !atom->next ||
                      g_strcmp0(open_face, face_opening(atom->next)) != 0)) {
      put(self, "}");
      open_face = NULL;
    }
    write_script(self, "_{", atom->below, level);
    write_script(self, "^{", atom->above, level);
  }
}
/* NOLINTEND(misc-no-recursion) */

gboolean
reins_tex_append_formula(GString *tex, const ReinsFormula *formula)
{
  /* Two dollars in a row would start a display. */
  Writer self = {g_string_append(tex, g_str_has_suffix(tex->str, "$") ? "{}$" : "$"),
                 .all_known = TRUE};
  write_list(&self, formula->first, 0);
  put(&self, "$");
  return self.all_known;
}
