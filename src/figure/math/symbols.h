/* The fixed lists of what a formula may hold. All of it is in the LaTeX kernel. */
#pragma once

#include <glib.h>

#define REINS_PRIME 0x2032

/* TeX's classes, which decide the space around a symbol. */
typedef enum {
  REINS_ORDINARY,
  REINS_BINARY,
  REINS_RELATION,
  REINS_PUNCTUATION,
  REINS_OPENING,
  REINS_CLOSING,
  REINS_FUNCTION,
} ReinsSymbolClass;

typedef struct {
  const char *tex; /* in math mode, whatever babel has made active */
  gunichar character;
  ReinsSymbolClass class;
} ReinsSymbol;

typedef struct {
  const char *tex;
  gunichar mark;  /* which combines */
  gunichar glyph; /* which stands alone */
} ReinsAccent;

/* Each gives NULL for what is not listed. A @command starts with its backslash. */
const ReinsSymbol *reins_symbol_of_character(gunichar character);
const ReinsSymbol *reins_symbol_of_command(const char *command);
const ReinsAccent *reins_accent_of_mark(gunichar mark);
const ReinsAccent *reins_accent_of_command(const char *command);
/* The lasting copy of a command such as "\sin". */
const char *reins_function_of_command(const char *command);

/* Whether @character is lowered ('_'), raised ('^') or neither (0), and its @plain ASCII form. */
char reins_script_of_character(gunichar character, gunichar *plain);
/* The reverse, or 0 where Unicode has no such character. */
gunichar reins_character_of_script(char script, gunichar plain);
