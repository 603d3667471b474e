#include "document/wish.h"

ReinsQuestion
reins_wish_settle(const ReinsQuestion *wish, gboolean has_model)
{
  ReinsQuestion question = *wish;
  gboolean applies = has_model || !reins_guarantee_type(wish->guarantee)->is_of_model;
  reins_question_set_guarantee(&question, applies ? wish->guarantee : REINS_STRUCTURAL);
  return question;
}

void
reins_wish_follow(ReinsQuestion *wish, const ReinsQuestion *shown, const ReinsQuestion *asked)
{
  ReinsQuestion next = *asked;
  if (asked->guarantee == shown->guarantee) {
    reins_question_set_guarantee(&next, asked->guarantee);
    next.guarantee = wish->guarantee;
  }
  if (next.whole == shown->whole)
    next.whole = wish->whole;
  if (next.survive == shown->survive)
    next.survive = wish->survive;
  *wish = next;
}
