/* A question as JSON members, with the names of the command line's options: in results, in an
 * exercise, and as the document's own. */
#pragma once

#include "base/json-tokens.h"
#include "solve/question.h"

#define REINS_QUESTION_PROPERTY "question"

/* "nothing", "link", "input" or "output" */
const char *reins_survival_key(ReinsSurvival survive, ReinsSide side);
/* @side is that of "input" or "output". */
gboolean reins_survival_parse(const char *key, ReinsSurvival *survive, ReinsSide *side);
/* "auto", "lp", "flow" or "ilp", which is not parsed. */
const char *reins_method_key(ReinsMethod method);
gboolean reins_method_parse(const char *key, ReinsMethod *method);

typedef enum {
  REINS_QUESTION_AIM = 1 << 0,       /* side, guarantee and horizon */
  REINS_QUESTION_CHOICE = 1 << 1,    /* whole and survive */
  REINS_QUESTION_OBJECTIVE = 1 << 2, /* problem and k */
  REINS_QUESTION_METHOD = 1 << 3,
  REINS_QUESTION_TASK = REINS_QUESTION_AIM | REINS_QUESTION_CHOICE | REINS_QUESTION_OBJECTIVE,
  REINS_QUESTION_ALL = REINS_QUESTION_TASK | REINS_QUESTION_METHOD,
  REINS_QUESTION_NO_NULLS = 1 << 4, /* for a document, which leaves out what does not apply */
  REINS_QUESTION_IS_WISH = 1 << 5,  /* as in reins_question_recall() */
} ReinsQuestionParts;

/* Adds every member of those @parts. One that does not apply is null. */
void reins_json_add_question(GString *json, const ReinsQuestion *question, ReinsSide side,
                             ReinsQuestionParts parts);

/* It starts as zeros. */
typedef struct {
  ReinsQuestion question;
  ReinsSide side, side_of_loss;
  gboolean has_problem, has_k, has_side, is_wish;
} ReinsQuestionReader;

/* The key of a member of those @parts, which lives for ever, or NULL. */
const char *reins_question_find_key(const ReinsJsonToken *key, ReinsQuestionParts parts);
/* Takes the @value of such a @key. A null leaves the question as it is. */
gboolean reins_question_reader_take(ReinsQuestionReader *self, const char *key,
                                    const ReinsJsonToken *value, GError **error);
/* Refuses a question that lacks a member or contradicts itself. Where no side was named, it is
 * that of the loss, or the only one that @drawing has. */
gboolean reins_question_reader_finish(ReinsQuestionReader *self, const ReinsSystem *drawing,
                                      GError **error);

/* Sets @question and @side to what @drawing remembers. FALSE, with neither changed, where it
 * remembers none, and with @error too where that is not valid. It is as the user set it: its
 * guarantee is `model` where they chose none, and has not been applied. */
gboolean reins_question_recall(const ReinsSystem *drawing, ReinsQuestion *question, ReinsSide *side,
                               GError **error);
/* It keeps the members that this version does not know. */
void reins_question_remember(ReinsSystem *drawing, const ReinsQuestion *question, ReinsSide side);
