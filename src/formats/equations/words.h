/* The names that have a meaning of their own in equations. */
#pragma once

#include "base/text.h"

#define REINS_JOINING_WORDS "where with and let Let"
#define REINS_BRANCH_WORDS "if else elif elseif otherwise when"
#define REINS_LOOP_WORDS "for while sum prod"

/* Whether the first @length bytes of @word, or all for -1, are one of the @words, which spaces
 * separate. The letter case counts. */
gboolean reins_word_is_listed(const char *word, gssize length, const char *words);

/* The letter that is spelt so, as in "omega", or 0. */
gunichar reins_greek_letter(const char *word, gsize length);
gboolean reins_is_greek(const char *character);

/* Such as sin. */
gboolean reins_names_function(const char *word, gssize length);
/* Whether @key is @letter with or without an index, as inputs and outputs are named. */
gboolean reins_names_terminal(const char *key, char letter);

/* @text with one spelling for each character that has several: the minus signs, the italic letters
 * of PDF files, small digits, dots over letters, and LaTeX's Greek letters and spaces. Every line
 * keeps its number. */
char *reins_fold_mathematics(const char *text);
/* @text with one spelling (NFC) of such as é. A name in quotation marks stays exact. */
char *reins_compose_letters(const char *text);
