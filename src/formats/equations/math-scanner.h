/* What the two halves of the scanner of mathematics share. */
#pragma once

#include "formats/equations/notation.h"

typedef struct {
  ReinsEquationReader *reader;
  const ReinsNotation *notation;
  GArray *tokens;
  const char *c;
  guint line, depth;
  guint n_braces; /* that are open, apart from those of arguments */
  guint first_prose, n_prose;
  GString *open; /* [ for a matrix, m for a typeset one, c for cases, and b for a mere [ */
  gboolean is_spaced, is_displayed;
  gboolean follows_brace, follows_for;
} ReinsMathScanner;

/* math-scanner.c */
void reins_scanner_add(ReinsMathScanner *self, ReinsToken token);
void reins_scanner_add_sign(ReinsMathScanner *self, char sign);
void reins_scanner_add_break(ReinsMathScanner *self, char sign);
void reins_scanner_add_fault(ReinsMathScanner *self, const char *message);
void reins_scanner_add_number(ReinsMathScanner *self, const char *end);
char reins_scanner_innermost(const ReinsMathScanner *self);
ReinsToken *reins_scanner_last(const ReinsMathScanner *self);
/* The end of a row, in a matrix or in cases. */
void reins_scanner_end_row(ReinsMathScanner *self);
void reins_scanner_refuse_dots(ReinsMathScanner *self);
void reins_scanner_add_word(ReinsMathScanner *self, const char *word);
/* The last token, across the ends of a few lines. */
gboolean reins_scanner_follows(const ReinsMathScanner *self, const char *signs);
gboolean reins_scanner_ends_line(const char *c);
void reins_scanner_step(ReinsMathScanner *self);

/* commands.c */
void reins_scanner_read_sum(ReinsMathScanner *self, char sign);
void reins_scanner_read_command(ReinsMathScanner *self);
